# Task 1
# @fails follows the parameter
PUT _scripts/three-days
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": { "range": { "@timestamp": { "gte": "{{start}}", "lt": "2025-03-07" } } }
    }
  }
}
