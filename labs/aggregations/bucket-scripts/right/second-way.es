# Task 1
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "services": {
      "terms": { "field": "service" },
      "aggs": {
        "error_percent": { "avg": { "script": "doc['status'].value >= 500 ? 100 : 0" } }
      }
    }
  }
}

# Task 2
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "paths": {
      "terms": { "field": "path", "size": 20, "order": { "average_duration": "desc" } },
      "aggs": {
        "average_duration": { "avg": { "field": "duration_ms" } },
        "only_slow": {
          "bucket_selector": {
            "buckets_path": { "average": "average_duration" },
            "script": "params.average > 620"
          }
        }
      }
    }
  }
}

# Task 3
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "days": {
      "date_histogram": { "field": "@timestamp", "fixed_interval": "24h" },
      "aggs": {
        "bytes_sent": { "sum": { "field": "bytes" } },
        "top": { "bucket_sort": { "sort": [{ "bytes_sent": "desc" }], "size": 3 } }
      }
    }
  }
}
