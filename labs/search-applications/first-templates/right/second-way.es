# Task 1
POST blogs/_search/template
{
  "id": "posts-by-tag",
  "params": { "tag": "cloud", "least_views": "2000" }
}

# Task 2
POST _scripts/title-search
{
  "script": {
    "lang": "mustache",
    "source": """{ "query": { "match": { "title": { "query": "{{words}}" } } } }"""
  }
}

# Task 3
PUT _scripts/author-posts
{
  "script": {
    "lang": "mustache",
    "source": """{ "size": {{#count}}{{count}}{{/count}}{{^count}}3{{/count}}, "query": { "match": { "author": "{{author}}" } }, "sort": { "views": "desc" } }"""
  }
}
