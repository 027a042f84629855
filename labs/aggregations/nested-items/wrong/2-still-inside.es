# Task 2
# @fails counts the customers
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
              "filter": { "match_all": {} },
              "aggs": { "customers": { "cardinality": { "field": "customer" } } }
            }
          }
        }
      }
    }
  }
}
