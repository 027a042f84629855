# Task 1
# @fails counts the items of each category
GET orders/_search
{
  "size": 0,
  "aggs": {
    "lines": {
      "filter": { "match_all": {} },
      "aggs": {
        "categories": {
          "terms": { "field": "items.category" },
          "aggs": { "units": { "sum": { "field": "items.quantity" } } }
        }
      }
    }
  }
}
