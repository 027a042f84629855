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
            "sort": [{ "words": "desc" }, { "views": { "order": "desc" } }],
            "_source": ["title", "words"]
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
  "query": { "range": { "published": { "gte": "2025-10-01", "lt": "2025-11-01" } } },
  "aggs": {
    "top_author": {
      "terms": { "field": "author", "size": 1, "order": [{ "peak.value": "desc" }] },
      "aggs": { "peak": { "max": { "field": "views" } } }
    }
  }
}
