# Task 1
# @fails sums each month
POST orders/_async_search?keep_on_completion=true
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "month" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    }
  }
}
