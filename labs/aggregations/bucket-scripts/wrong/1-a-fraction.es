# Task 1
# @fails computes the percentage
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
            "script": "params.failed / params.all"
          }
        }
      }
    }
  }
}
