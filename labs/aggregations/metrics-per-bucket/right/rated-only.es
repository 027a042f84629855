# Task 1
# `stats` gives all three.
GET products/_search
{
  "size": 0,
  "aggs": {
    "categories": {
      "terms": { "field": "category" },
      "aggs": { "prices": { "stats": { "field": "price" } } }
    }
  }
}

# Task 2
GET products/_search
{"size":0,"query":{"exists":{"field":"rating"}},"aggs":{"brands":{"terms":{"field":"brand","size":3,"order":[{"average_rating":"desc"}]},"aggs":{"average_rating":{"avg":{"field":"rating"}}}}}}

# Task 3
# One metric beside the buckets, and one inside.
GET products/_search
{
  "size": 0,
  "aggs": {
    "total_stock": { "sum": { "field": "stock" } },
    "by_tag": {
      "terms": { "field": "tags" },
      "aggs": { "average_stock": { "avg": { "field": "stock" } } }
    }
  }
}
