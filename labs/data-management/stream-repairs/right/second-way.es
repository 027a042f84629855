# Task 1
DELETE passes-north

PUT _index_template/toll-passes
{
  "index_patterns": ["passes-*"],
  "data_stream": {},
  "template": { "mappings": { "properties": { "plate": { "type": "keyword" } } } }
}

POST passes-north/_doc
{
  "@timestamp": "2025-03-04",
  "plate": "B-1"
}

# Task 2
POST cameras-north/_doc
{
  "@timestamp": "2025-03-04T08:00:00Z",
  "lane": 1
}

POST cameras-north/_doc
{
  "@timestamp": "2025-03-04T08:00:05Z",
  "lane": 2
}

# Task 3
PUT _index_template/toll-weather
{
  "index_patterns": ["roadweather-*"],
  "priority": 51,
  "data_stream": {},
  "template": { "mappings": { "properties": { "ice": { "type": "boolean" } } } }
}
