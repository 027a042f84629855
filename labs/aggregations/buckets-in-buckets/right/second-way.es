# Task 1
GET weblogs/_search
{
  "size": 0,
  "query": { "range": { "@timestamp": { "gte": "2025-03-03", "lt": "2025-03-04" } } },
  "aggs": {
    "hours": {
      "date_histogram": {
        "field": "@timestamp",
        "fixed_interval": "60m",
        "min_doc_count": 1
      },
      "aggs": { "levels": { "terms": { "field": "level" } } }
    }
  }
}

# Task 2
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "services": {
      "terms": { "field": "service" },
      "aggs": {
        "speed": {
          "filters": {
            "other_bucket_key": "slow",
            "filters": { "fast": { "range": { "duration_ms": { "lt": 250 } } } }
          },
          "aggs": { "average_bytes": { "avg": { "field": "bytes" } } }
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
    "methods": {
      "terms": { "field": "method" },
      "aggs": {
        "average_duration": { "avg": { "field": "duration_ms" } },
        "problems": {
          "filters": {
            "filters": {
              "timeouts": { "term": { "message": "timeout" } },
              "refusals": { "match": { "message": "Refused" } }
            }
          }
        }
      }
    }
  }
}
