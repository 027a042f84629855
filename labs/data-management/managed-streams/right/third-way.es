# Task 1
PUT _index_template/terminal-metrics
{
  "index_patterns": ["terminal-metrics-*"],
  "data_stream": {},
  "priority": 300,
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
PUT _ilm/policy/refund-log
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "2h" } } },
      "warm": { "actions": { "readonly": {} } },
      "cold": { "min_age": "4h", "actions": { "set_priority": { "priority": 0 } } },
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
PUT _index_template/heartbeats
{
  "index_patterns": ["heartbeats-*"],
  "data_stream": {},
  "template": { "lifecycle": { "data_retention": "168h" } }
}

PUT _data_stream/heartbeats-eu
