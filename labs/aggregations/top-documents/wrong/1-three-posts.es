# Task 1
# @fails picks the longest post
GET blogs/_search
{
  "size": 0,
  "aggs": {
    "categories": {
      "terms": { "field": "category" },
      "aggs": {
        "longest": {
          "top_hits": {
            "sort": [{ "words": "desc" }, { "views": "desc" }],
            "_source": ["title", "words"]
          }
        }
      }
    }
  }
}
