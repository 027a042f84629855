# Task 1
# Each value as it is stored.
GET weblogs/_search
{
  "query": {
    "bool": {
      "filter": [{ "term": { "service": "checkout" } }, { "term": { "method": "POST" } }]
    }
  }
}

# Task 2
# One of the alternatives is now required.
GET weblogs/_search
{
  "query": {
    "bool": {
      "filter": { "term": { "country": "US" } },
      "should": [
        { "range": { "status": { "gte": 500 } } },
        { "range": { "duration_ms": { "gt": 500 } } }
      ],
      "minimum_should_match": 1
    }
  }
}

# Task 3
# One clause, which needs both conditions.
GET weblogs/_search
{
  "query": {
    "bool": {
      "must_not": {
        "bool": {
          "filter": [{ "term": { "method": "GET" } }, { "term": { "status": 200 } }]
        }
      }
    }
  }
}
