# Task 3
# @fails returns three by default
PUT _scripts/author-posts
{
  "script": {
    "lang": "mustache",
    "source": {
      "size": "{{count}}",
      "query": { "term": { "author": "{{author}}" } },
      "sort": [{ "views": "desc" }]
    }
  }
}
