# Task 1
# @fails judges each item on its own
GET orders/_search
{
  "query": {
    "bool": {
      "filter": [
        {
          "nested": {
            "path": "items",
            "query": { "term": { "items.category": "Kitchen" } }
          }
        },
        {
          "nested": {
            "path": "items",
            "query": { "range": { "items.quantity": { "gte": 2 } } }
          }
        }
      ]
    }
  }
}
