# Task 1
PUT _index_template/lift-rides
{
  "index_patterns": ["rides-*"],
  "priority": 500,
  "data_stream": { "hidden": false },
  "template": {
    "mappings": {
      "properties": { "lift": { "type": "keyword" }, "floors": { "type": "integer" } }
    }
  }
}

# Task 2
PUT alarms-west/_create/1
{
  "@timestamp": "2025-03-04T08:15:00Z",
  "lift": "W-12"
}

# Task 3
PUT _index_template/lift-alarms
{
  "index_patterns": ["alarms-*"],
  "data_stream": {},
  "version": 2,
  "template": {
    "mappings": {
      "properties": { "lift": { "type": "keyword" }, "cause": { "type": "keyword" } }
    }
  }
}

POST alarms-east/_rollover
