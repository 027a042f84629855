# Task 2
# @fails finds any of several words
PUT _scripts/title-search
{
  "script": {
    "lang": "mustache",
    "source": { "query": { "match_phrase": { "title": "{{words}}" } } }
  }
}
