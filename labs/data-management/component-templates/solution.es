# Task 1
# The component must exist before a template can use it.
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
  "composed_of": ["weather-base", "wind-fields"]
}

# Task 2
# The archive's settings come last, so they win.
PUT _index_template/weather-old
{
  "index_patterns": ["weather-old-*"],
  "priority": 101,
  "composed_of": ["weather-base", "weather-archive"]
}

# Task 3
# Everything that was there, and one field more.
PUT _component_template/weather-base
{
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
