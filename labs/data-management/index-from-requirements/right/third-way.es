# Task 1
PUT travel-guides
{
  "settings": { "number_of_shards": 3 },
  "mappings": {
    "properties": {
      "body": { "type": "text" },
      "regions": { "type": "keyword" },
      "updated": { "type": "date" },
      "writers": {
        "type": "nested",
        "properties": {
          "name": { "type": "text", "fields": { "keyword": { "type": "keyword" } } },
          "role": { "type": "keyword" }
        }
      }
    }
  }
}

# Task 2
PUT travel-events
{
  "settings": { "index.number_of_replicas": "0" },
  "mappings": {
    "properties": {
      "@timestamp": { "type": "date", "format": "yyyy-MM-dd HH:mm:ss||epoch_millis" },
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
      "price": { "type": "double" },
      "seats": { "type": "long" }
    }
  }
}
