# Task 1
PUT _index_template/lift-rides
{
  "index_patterns": ["rides-*"],
  "data_stream": {},
  "template": {
    "mappings": {
      "properties": {
        "@timestamp": { "type": "date" },
        "lift": { "type": "keyword" },
        "floors": { "type": "integer" }
      }
    }
  }
}

# Task 2
PUT _data_stream/alarms-west

POST alarms-west/_bulk
{"create":{}}
{"@timestamp":"2025-03-04T09:15:00+01:00","lift":"W-12"}

# Task 3
PUT _index_template/lift-alarms
{
  "index_patterns": ["alarms-*"],
  "data_stream": {},
  "template": {
    "mappings": {
      "properties": { "lift": { "type": "keyword" }, "cause": { "type": "keyword" } }
    }
  }
}

PUT alarms-east/_mapping
{
  "properties": { "cause": { "type": "keyword" } }
}

POST alarms-east/_rollover
