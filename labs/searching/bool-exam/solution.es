# Task 1
# Only `must` scores.
GET blogs/_search
{
  "query": {
    "bool": {
      "must": { "match": { "content": "Allocation" } },
      "filter": [
        { "term": { "status": "published" } },
        { "range": { "views": { "gte": 1000 } } }
      ],
      "must_not": { "term": { "tags": "beginner" } }
    }
  }
}

# Task 2
# One inner query for each sort of post.
GET blogs/_search
{
  "query": {
    "bool": {
      "should": [
        {
          "bool": {
            "filter": [
              { "term": { "category": "Engineering" } },
              { "range": { "views": { "gt": 2000 } } }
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
# Two requirements, and two separate exclusions.
GET blogs/_search
{
  "query": {
    "bool": {
      "filter": [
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
