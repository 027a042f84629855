# Task 1
PUT _component_template/wind-fields
{
  "template": {
    "mappings": {
      "properties": { "speed": { "type": "float" }, "bearing": { "type": "short" } }
    }
  }
}

PUT _index_template/wind
{
  "index_patterns": ["wind-*"],
  "composed_of": ["wind-fields", "weather-base"]
}

# Task 2
PUT _index_template/weather-old
{
  "index_patterns": ["weather-old-*"],
  "priority": 500,
  "composed_of": ["weather-base", "weather-archive"]
}

# Task 3
PUT _component_template/weather-base
{
  "template": {
    "settings": { "index": { "number_of_replicas": "1" } },
    "mappings": {
      "properties": {
        "@timestamp": { "type": "date" },
        "station": { "type": "keyword" },
        "position": { "type": "geo_point" }
      }
    }
  }
}
