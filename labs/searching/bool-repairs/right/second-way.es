# Task 1
GET weblogs/_search
{
  "query": {
    "bool": {
      "filter": [
        { "term": { "service": "checkout" } },
        { "term": { "method": { "value": "post", "case_insensitive": true } } }
      ]
    }
  }
}

# Task 2
GET weblogs/_search
{
  "query": {
    "bool": {
      "filter": [
        { "term": { "country": "US" } },
        {
          "bool": {
            "should": [
              { "range": { "status": { "gte": 500 } } },
              { "range": { "duration_ms": { "gt": 500 } } }
            ]
          }
        }
      ]
    }
  }
}

# Task 3
GET weblogs/_search
{
  "query": {
    "bool": {
      "should": [
        { "bool": { "must_not": { "term": { "method": "GET" } } } },
        { "bool": { "must_not": { "term": { "status": 200 } } } }
      ]
    }
  }
}
