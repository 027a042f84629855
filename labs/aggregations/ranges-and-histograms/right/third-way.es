# Task 1
GET products/_search
{
  "size": 0,
  "aggs": {
    "bands": {
      "filters": {
        "filters": {
          "budget": { "range": { "price": { "lt": 50 } } },
          "regular": { "range": { "price": { "gte": 50, "lt": 200 } } },
          "premium": { "range": { "price": { "gte": 200 } } }
        }
      }
    }
  }
}

# Task 2
GET products/_search
{
  "size": 0,
  "aggs": {
    "stock_levels": { "histogram": { "field": "stock", "interval": "20", "keyed": true } }
  }
}

# Task 3
GET products/_search
{
  "size": 0,
  "aggs": {
    "attention": {
      "filters": {
        "other_bucket_key": "fine",
        "filters": {
          "sold_out": { "range": { "stock": { "lt": 1 } } },
          "unrated": { "bool": { "must_not": { "exists": { "field": "rating" } } } }
        }
      }
    }
  }
}
