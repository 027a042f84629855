# Task 1
# @fails returns two fields
GET blogs/_search
{
  "size": 0,
  "aggs": {
    "categories": {
      "terms": { "field": "category" },
      "aggs": {
        "longest": {
          "top_hits": { "size": 1, "sort": [{ "words": "desc" }, { "views": "desc" }] }
        }
      }
    }
  }
}
