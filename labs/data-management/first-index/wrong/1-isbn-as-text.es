# Task 1
# @fails maps the fields
PUT library-books
{
  "settings": { "number_of_shards": 2, "number_of_replicas": 0 },
  "mappings": {
    "properties": {
      "title": { "type": "text" },
      "isbn": { "type": "text" },
      "pages": { "type": "integer" },
      "published": { "type": "date" }
    }
  }
}
