# Task 1
GET blogs/_search/template
{
  "id": "posts-by-tag",
  "params": { "least_views": 2000, "tag": "cloud" }
}

# Task 2
PUT _scripts/title-search
{
  "script": {
    "lang": "mustache",
    "source": { "query": { "multi_match": { "query": "{{words}}", "fields": ["title"] } } }
  }
}

# Task 3
PUT _scripts/author-posts
{
  "script": {
    "lang": "mustache",
    "source": {
      "size": "{{^count}}3{{/count}}{{count}}",
      "query": { "term": { "author": "{{author}}" } },
      "sort": [{ "views": "desc" }]
    }
  }
}
