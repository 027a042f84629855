# Task 3
# @fails marks the words
PUT _scripts/message-search
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": { "match": { "message": { "query": "{{words}}", "operator": "and" } } },
      "sort": [{ "@timestamp": "desc" }],
      "highlight": { "fields": { "message": {} } }
    }
  }
}
