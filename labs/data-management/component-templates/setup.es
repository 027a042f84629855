PUT _component_template/weather-base
{
  "template": {
    "settings": { "number_of_replicas": 1 },
    "mappings": {
      "properties": { "@timestamp": { "type": "date" }, "station": { "type": "keyword" } }
    }
  }
}

PUT _component_template/weather-archive
{
  "template": { "settings": { "number_of_replicas": 0, "codec": "best_compression" } }
}

PUT _index_template/weather-all
{
  "index_patterns": ["weather-*"],
  "priority": 100,
  "composed_of": ["weather-base"]
}
