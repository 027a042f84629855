# Task 3
# @fails averages only outdoor items
GET orders/_search
{
  "size": 0,
  "query": {
    "bool": {
      "filter": [
        { "term": { "status": "delivered" } },
        {
          "nested": {
            "path": "items",
            "query": { "term": { "items.category": "Outdoor" } }
          }
        }
      ]
    }
  },
  "aggs": {
    "lines": {
      "nested": { "path": "items" },
      "aggs": { "average_price": { "avg": { "field": "items.price" } } }
    }
  }
}
