# Task 1
# One hit for each bucket.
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
            "_source": ["title", "words"]
          }
        }
      }
    }
  }
}

# Task 2
# The buckets are ordered by their highest value, and cut to one.
GET blogs/_search
{
  "size": 0,
  "query": { "range": { "published": { "gte": "2025-10-01", "lt": "2025-11-01" } } },
  "aggs": {
    "top_author": {
      "terms": { "field": "author", "size": 1, "order": { "peak": "desc" } },
      "aggs": { "peak": { "max": { "field": "views" } } }
    }
  }
}
