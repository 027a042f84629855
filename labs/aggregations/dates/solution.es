# Task 1
# MM is the month, and mm would be minutes.
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": {
        "field": "placed",
        "calendar_interval": "month",
        "format": "yyyy-MM"
      }
    }
  }
}

# Task 2
# A named zone follows summer time; an offset does not.
GET orders/_search
{
  "size": 0,
  "aggs": {
    "quarters": {
      "date_histogram": {
        "field": "placed",
        "calendar_interval": "quarter",
        "time_zone": "America/New_York"
      }
    }
  }
}

# Task 3
# Each range ends where the next month starts.
GET orders/_search
{
  "size": 0,
  "aggs": {
    "seasons": {
      "date_range": {
        "field": "placed",
        "ranges": [
          { "key": "summer", "from": "2025-06-01", "to": "2025-09-01" },
          { "key": "autumn", "from": "2025-09-01", "to": "2025-12-01" }
        ]
      }
    }
  }
}
