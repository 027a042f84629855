# Task 1
PUT library-books
{
  "settings": { "index.number_of_shards": 2, "number_of_replicas": 0 },
  "mappings": {
    "properties": {
      "title": { "type": "text", "analyzer": "english" },
      "isbn": { "type": "keyword" },
      "pages": { "type": "integer" },
      "published": { "type": "date" }
    }
  }
}

# Task 2
PUT loans/_settings
{
  "settings": { "index.refresh_interval": "30s" }
}

PUT loans/_settings
{
  "index.number_of_replicas": 2
}

# Task 3
PUT loans/_mapping
{
  "properties": {
    "member": { "type": "keyword" },
    "renewed": { "type": "boolean" },
    "branch": { "type": "keyword" }
  }
}
