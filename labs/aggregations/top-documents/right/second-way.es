# Task 1
GET blogs/_search
{
  "size": 0,
  "aggs": {
    "categories": {
      "terms": { "field": "category" },
      "aggs": {
        "longest": {
          "top_hits": {
            "size": 1,
            "sort": [{ "words": "desc" }, { "views": "desc" }],
            "_source": { "includes": ["words", "title"] }
          }
        }
      }
    }
  }
}

# Task 2
GET blogs/_search
{
  "size": 0,
  "query": { "range": { "published": { "gte": "2025-10-01", "lte": "2025-10-01||/M" } } },
  "aggs": {
    "top_author": {
      "terms": { "field": "author", "size": 1, "order": { "peak": "desc" } },
      "aggs": { "peak": { "max": { "field": "views" } } }
    }
  }
}
