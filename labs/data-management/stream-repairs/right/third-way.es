# Task 1
PUT _index_template/toll-passes
{
  "index_patterns": ["passes-*"],
  "data_stream": {},
  "template": { "mappings": { "properties": { "plate": { "type": "keyword" } } } }
}

DELETE passes-north

PUT _data_stream/passes-north

# Task 2
POST cameras-north/_bulk
{"create":{"_id":"first"}}
{"@timestamp":"2025-03-04T08:00:00Z","lane":1}
{"create":{}}
{"@timestamp":"2025-03-04T08:00:05Z","lane":2}

# Task 3
PUT _index_template/road-defaults
{
  "index_patterns": ["road*"],
  "priority": 1,
  "template": { "settings": { "number_of_replicas": 0 } }
}
