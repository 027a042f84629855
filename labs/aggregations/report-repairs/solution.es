# Task 1
# The sub-field has each title whole.
GET blogs/_search
{
  "size": 0,
  "aggs": { "titles": { "terms": { "field": "title.keyword", "size": 5 } } }
}

# Task 2
# The sum is now inside the buckets.
GET blogs/_search
{
  "size": 0,
  "aggs": {
    "authors": {
      "terms": { "field": "author", "size": 100 },
      "aggs": { "total_views": { "sum": { "field": "views" } } }
    }
  }
}

# Task 3
# The bounds add buckets; they filter nothing.
GET blogs/_search
{
  "size": 0,
  "query": { "term": { "author": "goran" } },
  "aggs": {
    "months": {
      "date_histogram": {
        "field": "published",
        "calendar_interval": "month",
        "extended_bounds": { "min": "2025-01-01", "max": "2025-12-01" }
      }
    }
  }
}
