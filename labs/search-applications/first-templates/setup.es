# @load blogs

PUT _scripts/posts-by-tag
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": {
        "bool": {
          "filter": [
            { "term": { "tags": "{{tag}}" } },
            { "range": { "views": { "gte": "{{least_views}}" } } }
          ]
        }
      }
    }
  }
}
