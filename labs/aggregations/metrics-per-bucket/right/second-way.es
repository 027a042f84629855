# Task 1
GET products/_search
{
  "size": 0,
  "aggs": {
    "categories": {
      "terms": { "field": "category" },
      "aggs": {
        "a": { "avg": { "field": "price" } },
        "b": { "min": { "field": "price" } },
        "c": { "max": { "field": "price" } }
      }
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
        "order": [{ "average_rating.value": "desc" }, { "_key": "asc" }]
      },
      "aggs": { "average_rating": { "avg": { "field": "rating" } } }
    }
  }
}

# Task 3
GET products/_search
{
  "size": 0,
  "aggs": {
    "total_stock": { "sum": { "field": "stock" } },
    "by_tag": {
      "terms": { "field": "tags", "size": 20 },
      "aggs": { "average_stock": { "avg": { "field": "stock" } } }
    }
  }
}
