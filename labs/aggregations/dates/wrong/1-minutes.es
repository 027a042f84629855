# Task 1
# @fails prints year and month
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": {
        "field": "placed",
        "calendar_interval": "month",
        "format": "yyyy-mm"
      }
    }
  }
}
