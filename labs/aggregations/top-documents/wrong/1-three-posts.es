# Task 1
# @fails picks the most read post
GET blogs/_search
{
  "size": 0,
  "aggs": {
    "categories": {
      "terms": { "field": "category" },
      "aggs": {
        "most_read": {
          "top_hits": {
            "sort": [{ "views": "desc" }, { "words": "desc" }],
            "_source": ["title", "views"]
          }
        }
      }
    }
  }
}
