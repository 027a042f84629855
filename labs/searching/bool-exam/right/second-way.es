# Task 1
GET blogs/_search
{
  "query": {
    "bool": {
      "must": [{ "term": { "content": "allocation" } }],
      "filter": {
        "bool": {
          "must": [
            { "match": { "status": "published" } },
            { "range": { "views": { "gt": 999 } } }
          ],
          "must_not": [{ "terms": { "tags": ["beginner"] } }]
        }
      }
    }
  }
}

# Task 2
GET blogs/_search
{
  "query": {
    "query_string": {
      "query": "(category:Engineering AND views:>2000) OR (author:(amara OR bjorn) AND NOT _exists_:category)"
    }
  }
}

# Task 3
GET blogs/_search
{
  "query": {
    "bool": {
      "must": [
        { "match": { "content": { "query": "shard allocation", "operator": "and" } } },
        { "terms": { "tags": ["cloud", "tutorial"] } }
      ],
      "must_not": [
        { "match_phrase": { "title": "in practice" } },
        { "range": { "likes": { "lte": 9 } } }
      ]
    }
  }
}
