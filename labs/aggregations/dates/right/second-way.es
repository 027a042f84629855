# Task 1
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": {
        "field": "placed",
        "calendar_interval": "1M",
        "format": "strict_year_month"
      }
    }
  }
}

# Task 2
GET orders/_search
{
  "size": 0,
  "aggs": {
    "quarters": {
      "date_histogram": {
        "field": "placed",
        "calendar_interval": "1q",
        "time_zone": "America/New_York"
      }
    }
  }
}

# Task 3
GET orders/_search
{
  "size": 0,
  "aggs": {
    "seasons": {
      "date_range": {
        "field": "placed",
        "ranges": [
          { "key": "summer", "from": "2025-06-01", "to": "2025-06-01||+3M" },
          { "key": "autumn", "from": "2025-09-01", "to": "2025-12-01" }
        ]
      }
    }
  }
}
