# Task 2
# @fails has every author
GET blogs/_search
{
  "size": 0,
  "aggs": {
    "authors": {
      "terms": { "field": "author" },
      "aggs": { "total_views": { "sum": { "field": "views" } } }
    }
  }
}
