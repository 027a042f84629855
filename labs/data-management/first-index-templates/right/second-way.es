# Task 1
PUT _index_template/rider-profiles
{
  "index_patterns": "riders-*",
  "priority": 10,
  "template": {
    "settings": { "number_of_shards": 2 },
    "mappings": {
      "properties": { "name": { "type": "text" }, "age": { "type": "integer" } }
    }
  }
}

# Task 2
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

POST trips-2025-06/_doc
{
  "station": "Quay",
  "distance_km": 2
}

# Task 3
PUT _index_template/dock-logs
{
  "index_patterns": ["docklog-*", "lockerlog-*"],
  "template": {
    "settings": { "refresh_interval": "10000ms" },
    "mappings": {
      "properties": {
        "@timestamp": { "type": "date" },
        "level": { "type": "keyword" },
        "message": { "type": "text" }
      }
    }
  }
}
