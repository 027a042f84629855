# Task 3
# @fails counts the problems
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
              "refusals": { "match": { "message": "rejected" } }
            }
          }
        }
      }
    }
  }
}
