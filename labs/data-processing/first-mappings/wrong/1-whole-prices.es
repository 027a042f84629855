# Task 1
# @fails keeps the decimals of a price
PUT menu-items
{
  "mappings": {
    "properties": {
      "item_id": { "type": "keyword" },
      "description": { "type": "text", "fields": { "exact": { "type": "keyword" } } },
      "price": { "type": "integer" },
      "available": { "type": "boolean" }
    }
  }
}
