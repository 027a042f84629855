# Task 1
# @fails finds the right entries
GET weblogs/_search
{
  "query": {
    "bool": {
      "filter": [{ "term": { "service": "checkout" } }, { "term": { "method": "post" } }]
    }
  }
}
