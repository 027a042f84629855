# Task 1
# The empty object is all it takes.
PUT _index_template/lift-rides
{
  "index_patterns": ["rides-*"],
  "data_stream": {},
  "template": {
    "mappings": {
      "properties": { "lift": { "type": "keyword" }, "floors": { "type": "integer" } }
    }
  }
}

# Task 2
# The first write creates the stream.
POST alarms-west/_doc
{
  "@timestamp": "2025-03-04T08:15:00Z",
  "lift": "W-12"
}

# Task 3
# The template first, so that the new index gets it.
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

POST alarms-east/_rollover
