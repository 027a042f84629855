# Task 3
# @fails keeps the old fields
PUT _component_template/weather-base
{
  "template": {
    "settings": { "number_of_replicas": 1 },
    "mappings": { "properties": { "position": { "type": "geo_point" } } }
  }
}
