# Task 1
GET products/_search
{
  "query": { "query_string": { "query": "portable", "fields": ["name^3", "description"] } }
}

# Task 2
GET products/_search
{
  "query": {
    "query_string": { "query": "compact AND bamboo", "fields": ["name", "description"] }
  }
}

# Task 3
GET products/_search
{
  "query": {
    "multi_match": {
      "query": "coffee",
      "tie_breaker": 1,
      "fields": ["name", "description"]
    }
  }
}
