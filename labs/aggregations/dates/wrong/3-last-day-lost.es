# Task 3
# @fails counts both seasons
GET orders/_search
{
  "size": 0,
  "aggs": {
    "seasons": {
      "date_range": {
        "field": "placed",
        "ranges": [
          { "key": "summer", "from": "2025-06-01", "to": "2025-08-31" },
          { "key": "autumn", "from": "2025-09-01", "to": "2025-12-01" }
        ]
      }
    }
  }
}
