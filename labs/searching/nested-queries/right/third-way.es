# Task 1
GET orders/_search
{
  "query": {
    "nested": {
      "path": "items",
      "score_mode": "none",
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
GET orders/_search
{
  "query": {
    "bool": {
      "filter": { "term": { "channel": "web" } },
      "must_not": {
        "nested": {
          "path": "items",
          "query": { "terms": { "items.category": ["Electronics"] } }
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
      "inner_hits": { "_source": ["items.name"] }
    }
  }
}
