# Task 1
# @fails runs a template
GET blogs/_search
{
  "query": {
    "bool": {
      "filter": [{ "term": { "tags": "cloud" } }, { "range": { "views": { "gte": 2000 } } }]
    }
  }
}
