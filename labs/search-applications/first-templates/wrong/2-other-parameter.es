# Task 2
# @fails finds one word
PUT _scripts/title-search
{
  "script": {
    "lang": "mustache",
    "source": { "query": { "match": { "title": "{{query}}" } } }
  }
}
