# Task 1
GET orders/_search
{
  "size": 0,
  "aggs": {
    "months": {
      "date_histogram": {
        "field": "placed",
        "calendar_interval": "month",
        "keyed": true,
        "time_zone": "UTC",
        "format": "yyyy-MM"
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
        "calendar_interval": "quarter",
        "format": "yyyy-MM",
        "min_doc_count": 1,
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
      "filters": {
        "filters": {
          "summer": { "range": { "placed": { "gte": "2025-06-01", "lte": "2025-08-31" } } },
          "autumn": { "range": { "placed": { "gte": "2025-09-01", "lt": "2025-12-01" } } }
        }
      }
    }
  }
}
