# Task 3
# @fails maps labels as keywords
PUT _index_template/firewall-daily
{"index_patterns":["fw-day-*"],"template":{"mappings":{"dynamic_templates":[{"l":{"path_match":"labels*","unmatch":"*text","match_mapping_type":"string","mapping":{"type":"keyword"}}}]}}}
