# Task 1
# _render/template takes the same body and shows the query.
GET blogs/_search/template
{
  "id": "posts-by-tag",
  "params": { "tag": "cloud", "least_views": 2000 }
}

# Task 2
# The source is a search body with a placeholder.
PUT _scripts/title-search
{
  "script": {
    "lang": "mustache",
    "source": { "query": { "match": { "title": "{{words}}" } } }
  }
}

# Task 3
# A number in quotes is accepted as a size.
PUT _scripts/author-posts
{
  "script": {
    "lang": "mustache",
    "source": {
      "size": "{{count}}{{^count}}3{{/count}}",
      "query": { "term": { "author": "{{author}}" } },
      "sort": [{ "views": "desc" }]
    }
  }
}
