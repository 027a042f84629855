# Task 1
# @fails counts the three bands
GET products/_search
{
  "size": 0,
  "aggs": {
    "bands": {
      "range": {
        "field": "price",
        "ranges": [
          { "key": "budget", "to": 50 },
          { "key": "regular", "from": 51, "to": 200 },
          { "key": "premium", "from": 200 }
        ]
      }
    }
  }
}
