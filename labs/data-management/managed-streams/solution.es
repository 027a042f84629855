# Task 1
# Everything but the stream's name is in the template.
PUT _index_template/terminal-metrics
{
  "index_patterns": ["terminal-metrics-*"],
  "data_stream": {},
  "template": {
    "settings": {
      "number_of_shards": 2,
      "number_of_replicas": 0,
      "index.lifecycle.name": "terminal-hourly"
    },
    "mappings": {
      "properties": { "metric": { "type": "keyword" }, "value": { "type": "float" } }
    }
  }
}

PUT _data_stream/terminal-metrics-eu

# Task 2
# A phase without min_age starts as soon as it can.
PUT _ilm/policy/refund-log
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "2h" } } },
      "warm": { "actions": { "readonly": {} } },
      "cold": { "min_age": "4h", "actions": {} },
      "delete": { "min_age": "10h", "actions": { "delete": {} } }
    }
  }
}

PUT _index_template/refund-log
{
  "index_patterns": ["refund-log-*"],
  "data_stream": {},
  "template": { "settings": { "index.lifecycle.name": "refund-log" } }
}

PUT _data_stream/refund-log-live

# Task 3
# Retention is all that has to be said.
PUT _index_template/heartbeats
{
  "index_patterns": ["heartbeats-*"],
  "data_stream": {},
  "template": { "lifecycle": { "data_retention": "7d" } }
}

PUT _data_stream/heartbeats-eu
