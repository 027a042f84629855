# Task 1
# Field names keep their full path.
GET orders/_search
{
  "size": 0,
  "aggs": {
    "lines": {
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
# In to the items, and out again to their orders.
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
{"size":0,"aggs":{"d":{"filter":{"term":{"status":"delivered"}},"aggs":{"n":{"nested":{"path":"items"},"aggs":{"c":{"terms":{"field":"items.category","include":["Outdoor"]},"aggs":{"average_price":{"avg":{"field":"items.price"}}}}}}}}}}
