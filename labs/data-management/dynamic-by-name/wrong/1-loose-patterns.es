# Task 1
# @fails leaves other names alone
PUT firewall-events
{"mappings":{"dynamic_templates":[{"c":{"match":"*code*","mapping":{"type":"keyword"}}},{"a":{"match":"*ip","mapping":{"type":"ip"}}},{"b":{"match":"time*","mapping":{"type":"date"}}}]}}
