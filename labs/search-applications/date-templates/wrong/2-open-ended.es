# Task 2
# @fails covers a week by default
PUT _scripts/period
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": {
        "range": {
          "@timestamp": { "gte": "{{start}}", "lt": "{{end}}{{^end}}now{{/end}}" }
        }
      }
    }
  }
}
