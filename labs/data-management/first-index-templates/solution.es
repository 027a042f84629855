# Task 1
# The pattern includes the hyphen.
PUT _index_template/rider-profiles
{
  "index_patterns": ["riders-*"],
  "template": {
    "settings": { "number_of_shards": 2 },
    "mappings": {
      "properties": { "name": { "type": "text" }, "age": { "type": "integer" } }
    }
  }
}

# Task 2
# The template comes first, or the index would miss it.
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

PUT trips-2025-06

# Task 3
# Either pattern is enough.
PUT _index_template/dock-logs
{
  "index_patterns": ["docklog-*", "lockerlog-*"],
  "template": {
    "settings": { "refresh_interval": "10s" },
    "mappings": {
      "properties": {
        "@timestamp": { "type": "date" },
        "level": { "type": "keyword" },
        "message": { "type": "text" }
      }
    }
  }
}
