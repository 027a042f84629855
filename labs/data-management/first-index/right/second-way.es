# Task 1
PUT library-books
{
  "settings": { "index": { "number_of_shards": "2" } }
}

PUT library-books/_settings
{
  "index.number_of_replicas": 0
}

PUT library-books/_mapping
{
  "properties": {
    "title": { "type": "text", "fields": { "raw": { "type": "keyword" } } },
    "isbn": { "type": "keyword" },
    "pages": { "type": "integer" },
    "published": { "type": "date" }
  }
}

# Task 2
PUT loans/_settings
{
  "index": { "number_of_replicas": "2", "refresh_interval": "30000ms" }
}

# Task 3
POST loans/_mapping
{
  "properties": { "branch": { "type": "keyword", "ignore_above": 100 } }
}

PUT loans/_doc/2
{
  "renewed": true
}
