# Task 1
GET weblogs/_search
{
  "query": {
    "bool": {
      "should": [
        { "term": { "status": 401 } },
        { "term": { "status": "429" } },
        { "match": { "status": 503 } }
      ]
    }
  }
}

# Task 2
GET weblogs/_search
{
  "query": { "wildcard": { "path": "/api/*" } }
}

# Task 3
GET weblogs/_search
{
  "query": { "terms": { "level": ["ERROR", "error"] } }
}

# Task 4
GET weblogs/_search
{
  "query": { "fuzzy": { "message": "conection" } }
}
