# Task 2
# @fails creates June from it
PUT trips-2025-06

PUT _index_template/monthly-trips
{
  "index_patterns": ["trips-*"],
  "template": {
    "settings": { "number_of_replicas": 2 },
    "mappings": {
      "properties": { "station": { "type": "keyword" }, "distance_km": { "type": "float" } }
    },
    "aliases": { "all-trips": {} }
  }
}
