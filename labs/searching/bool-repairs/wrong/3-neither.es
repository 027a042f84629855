# Task 3
# @fails excludes only the combination
GET weblogs/_search
{
  "query": {
    "bool": {
      "must_not": {
        "bool": {
          "should": [{ "term": { "method": "GET" } }, { "term": { "status": 200 } }]
        }
      }
    }
  }
}
