# Task 1
GET orders/_search
{
  "size": 0,
  "aggs": {
    "items": {
      "nested": { "path": "items" },
      "aggs": {
        "categories": {
          "terms": { "field": "items.category" },
          "aggs": { "units": { "sum": { "field": "items.quantity" } } }
        }
      }
    }
  }
}

# Task 2
GET orders/_search
{
  "size": 0,
  "aggs": {
    "lines": {
      "nested": { "path": "items" },
      "aggs": {
        "categories": {
          "terms": { "field": "items.category" },
          "aggs": {
            "back": {
              "reverse_nested": {},
              "aggs": { "customers": { "cardinality": { "field": "customer" } } }
            }
          }
        }
      }
    }
  }
}

# Task 3
GET orders/_search
{
  "size": 0,
  "query": { "match": { "status": "delivered" } },
  "aggs": {
    "lines": {
      "nested": { "path": "items" },
      "aggs": {
        "chosen": {
          "filter": { "term": { "items.category": "Outdoor" } },
          "aggs": { "average_price": { "avg": { "field": "items.price" } } }
        }
      }
    }
  }
}
