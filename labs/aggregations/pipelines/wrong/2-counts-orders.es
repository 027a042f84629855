# Task 2
# @fails keeps a running total
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "month" },
      "aggs": {
        "revenue": { "sum": { "field": "total" } },
        "year_to_date": { "cumulative_sum": { "buckets_path": "_count" } },
        "change": { "derivative": { "buckets_path": "revenue" } }
      }
    }
  }
}
