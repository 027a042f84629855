# Task 3
# @fails shows the matching items
GET orders/_search
{
  "query": {
    "nested": { "path": "items", "query": { "range": { "items.price": { "gt": 500 } } } }
  }
}
