# Task 1
GET blogs/_search?size=0
{
  "aggs": { "titles": { "terms": { "field": "title.keyword", "size": 5 } } }
}

# Task 2
GET blogs/_search
{
  "size": 0,
  "aggs": {
    "authors": {
      "terms": { "field": "author", "size": 100, "order": { "total_views": "desc" } },
      "aggs": { "total_views": { "sum": { "field": "views" } } }
    }
  }
}

# Task 3
GET blogs/_search
{
  "size": 0,
  "query": { "term": { "author": "goran" } },
  "aggs": {
    "months": {
      "date_histogram": {
        "field": "published",
        "calendar_interval": "month",
        "format": "yyyy-MM",
        "extended_bounds": { "min": "2025-01", "max": "2025-12" }
      }
    }
  }
}
