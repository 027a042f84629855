# Task 1
GET weblogs/_search
{
  "query": {
    "bool": {
      "must": [{ "term": { "service": "checkout" } }, { "term": { "method": "POST" } }]
    }
  }
}

# Task 2
GET weblogs/_search
{
  "query": {
    "bool": {
      "filter": { "term": { "country": "US" } },
      "should": [
        { "range": { "status": { "gte": 500 } } },
        { "range": { "duration_ms": { "gt": 500 } } }
      ],
      "minimum_should_match": "50%"
    }
  }
}

# Task 3
GET weblogs/_search
{
  "query": {
    "bool": {
      "must_not": {
        "bool": { "must": [{ "term": { "method": "GET" } }, { "term": { "status": 200 } }] }
      }
    }
  }
}
