# Task 2
# @fails keeps only the slow paths
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "paths": {
      "terms": { "field": "path" },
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
