# Task 1
# The result has the value, and the keys of the buckets that reach it.
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "month" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    },
    "best_month": { "max_bucket": { "buckets_path": "months>revenue" } }
  }
}

# Task 2
# The paths are relative to the bucket.
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "month" },
      "aggs": {
        "revenue": { "sum": { "field": "total" } },
        "year_to_date": { "cumulative_sum": { "buckets_path": "revenue" } },
        "change": { "derivative": { "buckets_path": "revenue" } }
      }
    }
  }
}

# Task 3
# It reads only the buckets that `terms` returns; here that is all of them.
GET orders/_search
{
  "size": 0,
  "aggs": {
    "countries": {
      "terms": { "field": "country" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    },
    "average_country": { "avg_bucket": { "buckets_path": "countries>revenue" } }
  }
}
