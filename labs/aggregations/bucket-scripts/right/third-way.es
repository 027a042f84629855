# Task 1
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "services": {
      "terms": { "field": "service" },
      "aggs": {
        "errors": { "filter": { "range": { "status": { "gte": 500 } } } },
        "error_percent": {
          "bucket_script": {
            "buckets_path": { "failed": "errors>_count", "all": "_count" },
            "script": { "source": "params.failed / params.all * 100.0" }
          }
        }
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
      "terms": { "field": "path", "size": 100 },
      "aggs": {
        "average_duration": { "avg": { "field": "duration_ms" } },
        "only_slow": {
          "bucket_selector": {
            "buckets_path": { "average": "average_duration" },
            "script": "!(params.average <= 620)"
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
      "date_histogram": { "field": "@timestamp", "calendar_interval": "day" },
      "aggs": {
        "bytes_sent": { "sum": { "field": "bytes" } },
        "top": {
          "bucket_sort": { "sort": [{ "bytes_sent": { "order": "desc" } }], "size": 3 }
        }
      }
    }
  }
}
