# Task 1
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": {
        "field": "placed",
        "calendar_interval": "1M",
        "format": "yyyy-MM"
      },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    },
    "best_month": { "max_bucket": { "buckets_path": "months>revenue" } }
  }
}

# Task 2
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "month" },
      "aggs": {
        "revenue": { "sum": { "field": "total" } },
        "year_to_date": { "cumulative_sum": { "buckets_path": "revenue" } },
        "change": { "serial_diff": { "buckets_path": "revenue" } }
      }
    }
  }
}

# Task 3
GET orders/_search
{
  "size": 0,
  "aggs": {
    "countries": {
      "terms": { "field": "country" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    },
    "average_country": { "stats_bucket": { "buckets_path": "countries>revenue" } }
  }
}
