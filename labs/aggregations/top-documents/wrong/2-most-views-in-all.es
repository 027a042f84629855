# Task 2
# @fails shows the views
GET blogs/_search
{
  "size": 0,
  "query": { "range": { "published": { "gte": "2025-10-01", "lt": "2025-11-01" } } },
  "aggs": {
    "top_author": {
      "terms": { "field": "author", "size": 1, "order": { "peak": "desc" } },
      "aggs": { "peak": { "sum": { "field": "views" } } }
    }
  }
}
