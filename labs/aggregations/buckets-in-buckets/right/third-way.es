# Task 1
GET weblogs/_search
{
  "size": 0,
  "query": { "range": { "@timestamp": { "gte": "2025-03-03", "lte": "2025-03-03||/d" } } },
  "aggs": {
    "hours": {
      "date_histogram": { "field": "@timestamp", "calendar_interval": "hour" },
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
          "range": {
            "field": "duration_ms",
            "keyed": true,
            "ranges": [{ "key": "fast", "to": 250 }, { "key": "slow", "from": 250 }]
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
              "timeouts": { "match_phrase": { "message": "Timeout" } },
              "refusals": { "match": { "message": "Refused" } }
            }
          }
        }
      }
    }
  }
}
