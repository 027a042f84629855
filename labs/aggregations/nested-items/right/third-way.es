# Task 1
GET orders/_search
{
  "size": 0,
  "aggs": {
    "lines": {
      "nested": { "path": "items" },
      "aggs": {
        "categories": {
          "terms": { "field": "items.category", "order": { "units": "desc" } },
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
          "terms": { "field": "items.category", "size": 50 },
          "aggs": {
            "orders": {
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
  "query": { "term": { "status": "delivered" } },
  "aggs": {
    "lines": {
      "nested": { "path": "items" },
      "aggs": {
        "outdoor": {
          "filter": { "terms": { "items.category": ["Outdoor"] } },
          "aggs": { "average_price": { "avg": { "field": "items.price" } } }
        }
      }
    }
  }
}
