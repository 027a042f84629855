# Task 3
# @fails returns the three busiest days
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "days": {
      "date_histogram": { "field": "@timestamp", "calendar_interval": "day" },
      "aggs": {
        "bytes_sent": { "sum": { "field": "bytes" } },
        "top": { "bucket_sort": { "size": 3 } }
      }
    }
  }
}
