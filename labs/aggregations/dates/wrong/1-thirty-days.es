# Task 1
# @fails counts each month
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "fixed_interval": "30d", "format": "yyyy-MM" }
    }
  }
}
