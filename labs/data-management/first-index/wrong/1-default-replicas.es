# Task 1
# @fails has 2 shards and no replicas
PUT library-books
{
  "settings": { "number_of_shards": 2 },
  "mappings": {
    "properties": {
      "title": { "type": "text" },
      "isbn": { "type": "keyword" },
      "pages": { "type": "integer" },
      "published": { "type": "date" }
    }
  }
}
