# Task 3
# @fails counts the three groups
GET products/_search
{
  "size": 0,
  "aggs": {
    "attention": {
      "filters": {
        "other_bucket": true,
        "filters": {
          "sold_out": { "term": { "stock": 0 } },
          "unrated": { "bool": { "must_not": { "exists": { "field": "rating" } } } }
        }
      }
    }
  }
}
