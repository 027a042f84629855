# Task 1
# A price of exactly 50 is regular.
GET products/_search
{
  "size": 0,
  "aggs": {
    "bands": {
      "range": {
        "field": "price",
        "ranges": [
          { "key": "budget", "to": 50 },
          { "key": "regular", "from": 50, "to": 200 },
          { "key": "premium", "from": 200 }
        ]
      }
    }
  }
}

# Task 2
# The data decides how many buckets there are.
GET products/_search
{
  "size": 0,
  "aggs": { "stock_levels": { "histogram": { "field": "stock", "interval": 20 } } }
}

# Task 3
# `filters` appears twice: the aggregation, and its list.
GET products/_search
{
  "size": 0,
  "aggs": {
    "attention": {
      "filters": {
        "other_bucket_key": "fine",
        "filters": {
          "sold_out": { "term": { "stock": 0 } },
          "unrated": { "bool": { "must_not": { "exists": { "field": "rating" } } } }
        }
      }
    }
  }
}
