# Task 2
# @fails uses local quarters
GET orders/_search
{
  "size": 0,
  "aggs": {
    "quarters": {
      "date_histogram": {
        "field": "placed",
        "calendar_interval": "quarter",
        "time_zone": "-05:00"
      }
    }
  }
}
