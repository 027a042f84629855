# Task 1
# @fails finds the highest revenue
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "month" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    },
    "best_month": { "max_bucket": { "buckets_path": "months>_count" } }
  }
}
