# Task 1
POST /blogs/_search
{
  "size": 50,
  "query": { "bool": { "filter": { "term": { "title": "security" } } } }
}

# Task 2
GET blogs/_search
{
  "query": { "terms": { "category": ["User Stories"] } }
}

# Task 3
GET blogs/_search
{
  "query": {
    "match": { "content": { "query": "disk upgrade", "minimum_should_match": "100%" } }
  }
}
