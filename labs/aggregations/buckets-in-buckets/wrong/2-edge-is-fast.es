# Task 2
# @fails splits each by speed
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
            "ranges": [{ "key": "fast", "to": 251 }, { "key": "slow", "from": 251 }]
          },
          "aggs": { "average_bytes": { "avg": { "field": "bytes" } } }
        }
      }
    }
  }
}
