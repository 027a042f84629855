# Task 1
PUT travel-guides
{
  "settings": { "index": { "number_of_shards": 3, "number_of_replicas": 1 } },
  "mappings": {
    "properties": {
      "body": { "type": "text" },
      "regions": { "type": "keyword" },
      "updated": { "type": "date" },
      "writers": {
        "type": "nested",
        "properties": { "name": { "type": "text" }, "role": { "type": "keyword" } }
      }
    }
  }
}

# Task 2
PUT travel-events
{
  "settings": { "number_of_replicas": 0 },
  "mappings": {
    "properties": {
      "@timestamp": {
        "type": "date",
        "format": "strict_date_optional_time||epoch_millis||uuuu-MM-dd HH:mm:ss"
      },
      "severity": { "type": "keyword" },
      "message": { "type": "text" }
    }
  }
}

# Task 3
PUT travel-offers
{
  "mappings": {
    "dynamic": "strict",
    "properties": {
      "title": { "type": "text", "fields": { "sort": { "type": "keyword" } } },
      "price": { "type": "float" },
      "seats": { "type": "short" }
    }
  }
}
