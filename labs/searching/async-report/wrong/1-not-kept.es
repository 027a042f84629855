# Task 1
# @fails keeps the result
POST orders/_async_search
{
  "size": 0,
  "query": { "bool": { "must_not": { "term": { "status": "cancelled" } } } },
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "month" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    }
  }
}
