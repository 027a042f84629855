# Task 2
# @fails holds both events
POST cameras-north/_bulk
{"create":{}}
{"timestamp":"2025-03-04T08:00:00Z","lane":1}
{"create":{}}
{"@timestamp":"2025-03-04T08:00:05Z","lane":2}
