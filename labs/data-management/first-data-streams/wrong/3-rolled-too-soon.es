# Task 3
# @fails maps the new backing index
POST alarms-east/_rollover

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
