# Task 1
# The index is empty, so nothing is lost.
DELETE passes-north

PUT _index_template/toll-passes
{
  "index_patterns": ["passes-*"],
  "data_stream": {},
  "template": { "mappings": { "properties": { "plate": { "type": "keyword" } } } }
}

PUT _data_stream/passes-north

# Task 2
# `create`, and the at sign.
POST cameras-north/_bulk
{"create":{}}
{"@timestamp":"2025-03-04T08:00:00Z","lane":1}
{"create":{}}
{"@timestamp":"2025-03-04T08:00:05Z","lane":2}

# Task 3
# Above the 50 of road-defaults.
PUT _index_template/toll-weather
{
  "index_patterns": ["roadweather-*"],
  "priority": 60,
  "data_stream": {},
  "template": { "mappings": { "properties": { "ice": { "type": "boolean" } } } }
}
