# Task 2
# @fails has no such item at all
GET orders/_search
{
  "query": {
    "bool": {
      "filter": { "term": { "channel": "web" } },
      "must": {
        "nested": {
          "path": "items",
          "query": {
            "bool": { "must_not": { "term": { "items.category": "Electronics" } } }
          }
        }
      }
    }
  }
}
