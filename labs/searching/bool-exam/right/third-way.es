# Task 1
GET blogs/_search
{
  "query": {
    "bool": {
      "must": { "match": { "content": "Allocation" } },
      "filter": [
        { "term": { "status": "published" } },
        { "range": { "views": { "gte": 1000 } } }
      ],
      "must_not": [{ "match": { "tags": "beginner" } }]
    }
  }
}

# Task 2
GET blogs/_search
{
  "query": {
    "bool": {
      "should": [
        {
          "bool": {
            "must": [
              { "term": { "category": "Engineering" } },
              { "range": { "views": { "gte": 2001 } } }
            ]
          }
        },
        {
          "bool": {
            "filter": { "terms": { "author": ["amara", "bjorn"] } },
            "must_not": { "exists": { "field": "category" } }
          }
        }
      ]
    }
  }
}

# Task 3
GET blogs/_search
{
  "query": {
    "bool": {
      "minimum_should_match": 2,
      "should": [
        { "match": { "content": { "query": "shard allocation", "operator": "and" } } },
        { "terms": { "tags": ["cloud", "tutorial"] } }
      ],
      "must_not": [
        { "match_phrase": { "title": "in practice" } },
        { "range": { "likes": { "lt": 10 } } }
      ]
    }
  }
}
