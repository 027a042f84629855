# Task 3
# @fails rejects other fields
PUT travel-offers
{
  "mappings": {
    "dynamic": false,
    "properties": {
      "title": { "type": "text", "fields": { "sort": { "type": "keyword" } } },
      "price": { "type": "double" },
      "seats": { "type": "integer" }
    }
  }
}
