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
  "priority": 7,
  "template": {},
  "composed_of": ["weather-base", "wind-fields"]
}

# Task 2
PUT _index_template/weather-old
{
  "index_patterns": ["weather-old-*"],
  "priority": 101,
  "composed_of": ["weather-archive", "weather-base"],
  "template": { "settings": { "number_of_replicas": 0 } }
}

# Task 3
PUT _component_template/weather-base
{
  "version": 2,
  "template": {
    "settings": { "number_of_replicas": 1 },
    "mappings": {
      "properties": {
        "@timestamp": { "type": "date" },
        "station": { "type": "keyword" },
        "position": { "type": "geo_point" }
      }
    }
  }
}
