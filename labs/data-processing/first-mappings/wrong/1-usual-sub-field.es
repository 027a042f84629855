# Task 1
# @fails maps the description both ways
PUT menu-items
{
  "mappings": {
    "properties": {
      "item_id": { "type": "keyword" },
      "description": { "type": "text", "fields": { "keyword": { "type": "keyword" } } },
      "price": { "type": "double" },
      "available": { "type": "boolean" }
    }
  }
}
