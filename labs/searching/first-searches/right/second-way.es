# Task 1
GET blogs/_search?q=title:security

# Task 2
GET blogs/_search
{
  "query": { "match": { "category": "User Stories" } }
}

# Task 3
GET blogs/_search
{
  "query": {
    "bool": {
      "must": [{ "match": { "content": "upgrade" } }, { "match": { "content": "disk" } }]
    }
  }
}
