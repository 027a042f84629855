# Task 1
# @fails names the best month
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "month" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    },
    "best_month": { "stats_bucket": { "buckets_path": "months>revenue" } }
  }
}
