# Task 3
# @fails leaves other indices alone
PUT _index_template/dock-logs
{"index_patterns":["*log-*"],"priority":7,"template":{"settings":{"refresh_interval":"10s"},"mappings":{"properties":{"@timestamp":{"type":"date"},"level":{"type":"keyword"},"message":{"type":"text"}}}}}
