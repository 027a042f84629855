# Task 1
# For hours, a fixed interval of 1h is the same.
GET weblogs/_search
{
  "size": 0,
  "query": { "range": { "@timestamp": { "gte": "2025-03-03", "lt": "2025-03-04" } } },
  "aggs": {
    "hours": {
      "date_histogram": { "field": "@timestamp", "calendar_interval": "hour" },
      "aggs": { "levels": { "terms": { "field": "level" } } }
    }
  }
}

# Task 2
# 250 itself is slow, because `to` is excluded.
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "services": {
      "terms": { "field": "service" },
      "aggs": {
        "speed": {
          "range": {
            "field": "duration_ms",
            "ranges": [{ "key": "fast", "to": 250 }, { "key": "slow", "from": 250 }]
          },
          "aggs": { "average_bytes": { "avg": { "field": "bytes" } } }
        }
      }
    }
  }
}

# Task 3
# A metric and a bucket aggregation, as siblings.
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
              "timeouts": { "match": { "message": "Timeout" } },
              "refusals": { "match": { "message": "Refused" } }
            }
          }
        }
      }
    }
  }
}
