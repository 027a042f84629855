# Task 1
GET products/_search
{
  "size": 0,
  "aggs": {
    "categories": {
      "terms": { "field": "category" },
      "aggs": { "prices": { "extended_stats": { "field": "price" } } }
    }
  }
}

# Task 2
GET products/_search
{
  "size": 0,
  "aggs": {
    "brands": {
      "terms": {
        "field": "brand",
        "size": 3,
        "shard_size": 100,
        "order": { "average_rating": "desc" }
      },
      "aggs": { "average_rating": { "avg": { "field": "rating" } } }
    }
  }
}

# Task 3
GET products/_search
{
  "size": 0,
  "aggregations": {
    "total_stock": { "sum": { "field": "stock" } },
    "by_tag": {
      "terms": { "field": "tags" },
      "aggs": { "average_stock": { "avg": { "field": "stock" } } }
    }
  }
}
