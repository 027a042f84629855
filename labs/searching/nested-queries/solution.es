# Task 1
# Both conditions are inside the same nested query.
GET orders/_search
{
  "query": {
    "nested": {
      "path": "items",
      "query": {
        "bool": {
          "filter": [
            { "term": { "items.category": "Kitchen" } },
            { "range": { "items.quantity": { "gte": 2 } } }
          ]
        }
      }
    }
  }
}

# Task 2
# Exclude the orders that the nested query finds.
GET orders/_search
{
  "query": {
    "bool": {
      "filter": { "term": { "channel": "web" } },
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
# The defaults of inner_hits will do.
GET orders/_search
{
  "query": {
    "nested": {
      "path": "items",
      "query": { "range": { "items.price": { "gt": 500 } } },
      "inner_hits": {}
    }
  }
}
