# Task 1
GET orders/_search
{
  "query": {
    "nested": {
      "path": "items",
      "query": {
        "bool": {
          "must": [
            { "term": { "items.category": "Kitchen" } },
            { "range": { "items.quantity": { "gt": 1 } } }
          ]
        }
      }
    }
  }
}

# Task 2
GET orders/_search
{
  "query": {
    "bool": {
      "must": { "term": { "channel": "web" } },
      "must_not": {
        "nested": {
          "path": "items",
          "query": { "term": { "items.category": "Electronics" } }
        }
      }
    }
  }
}

# Task 3
GET orders/_search
{
  "query": {
    "nested": {
      "path": "items",
      "query": { "range": { "items.price": { "gt": 500 } } },
      "inner_hits": { "name": "costly", "size": 10 }
    }
  }
}
