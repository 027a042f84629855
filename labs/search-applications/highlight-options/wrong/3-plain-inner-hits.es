# Task 3
# @fails highlights the items
GET orders/_search
{
  "query": {
    "bool": {
      "filter": { "range": { "total": { "gte": 200 } } },
      "must": {
        "nested": {
          "path": "items",
          "query": { "match": { "items.name": "Lamp" } },
          "inner_hits": {}
        }
      }
    }
  }
}
