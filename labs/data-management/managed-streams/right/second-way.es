# Task 1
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

POST terminal-metrics-eu/_doc
{
  "@timestamp": "2025-01-01",
  "metric": "up",
  "value": 1
}

# Task 2
PUT _ilm/policy/refund-log
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "2h" } } },
      "warm": { "min_age": "0d", "actions": { "readonly": {} } },
      "cold": { "min_age": "240m", "actions": {} },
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
  "data_stream": {}
}

PUT _data_stream/heartbeats-eu

PUT _data_stream/heartbeats-eu/_lifecycle
{
  "data_retention": "7d"
}
