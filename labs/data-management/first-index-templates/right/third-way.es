# Task 1
PUT _index_template/rider-profiles
{
  "index_patterns": ["riders-*"],
  "template": {
    "settings": { "index": { "number_of_shards": "2" } },
    "mappings": {
      "properties": {
        "name": { "type": "text", "analyzer": "standard" },
        "age": { "type": "integer" }
      }
    }
  }
}

# Task 2
PUT _index_template/monthly-trips
{
  "index_patterns": ["trips-*"],
  "template": {
    "settings": { "index.number_of_replicas": 2 },
    "mappings": {
      "properties": { "station": { "type": "keyword" }, "distance_km": { "type": "float" } }
    },
    "aliases": { "all-trips": {} }
  }
}

PUT trips-2025-06

# Task 3
PUT _index_template/dock-logs
{
  "index_patterns": ["lockerlog-*", "docklog-*"],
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
