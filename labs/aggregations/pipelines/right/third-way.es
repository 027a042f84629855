# Task 1
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "month" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    },
    "best_month": { "max_bucket": { "buckets_path": "months>revenue.value" } }
  }
}

# Task 2
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "1M" },
      "aggs": {
        "revenue": { "sum": { "field": "total" } },
        "year_to_date": { "cumulative_sum": { "buckets_path": "revenue" } },
        "change": { "derivative": { "buckets_path": "revenue" } }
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
      "terms": { "field": "country", "size": 100 },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    },
    "average_country": { "avg_bucket": { "buckets_path": "countries>revenue" } }
  }
}
