# Task 1
# @fails rolls over by itself
PUT _index_template/terminal-metrics
{
  "index_patterns": ["terminal-metrics-*"],
  "data_stream": {},
  "template": {
    "settings": { "number_of_shards": 2, "number_of_replicas": 0 },
    "mappings": {
      "properties": { "metric": { "type": "keyword" }, "value": { "type": "float" } }
    }
  }
}

PUT _data_stream/terminal-metrics-eu
