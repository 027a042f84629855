# Task 2
# @fails finds only failed or slow entries
GET weblogs/_search
{
  "query": {
    "bool": {
      "filter": { "term": { "country": "US" } },
      "must": [
        { "range": { "status": { "gte": 500 } } },
        { "range": { "duration_ms": { "gt": 500 } } }
      ]
    }
  }
}
