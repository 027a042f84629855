# Task 1
GET products/_search
{
  "query": {
    "dis_max": {
      "queries": [
        { "match": { "description": "portable" } },
        { "match": { "name": { "query": "portable", "boost": 3 } } }
      ]
    }
  }
}

# Task 2
GET products/_search
{
  "query": {
    "bool": {
      "must": [
        { "multi_match": { "query": "compact", "fields": ["name", "description"] } },
        { "multi_match": { "query": "bamboo", "fields": ["name", "description"] } }
      ]
    }
  }
}

# Task 3
GET products/_search
{
  "query": {
    "bool": {
      "should": [
        { "match": { "name": "coffee" } },
        { "match": { "description": "coffee" } }
      ]
    }
  }
}
