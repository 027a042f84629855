# Task 3
# @fails finds the right posts
GET blogs/_search
{
  "query": {
    "bool": {
      "filter": [
        { "range": { "likes": { "gte": 10 } } },
        { "match": { "content": { "query": "shard allocation", "operator": "and" } } },
        { "terms": { "tags": ["cloud", "tutorial"] } }
      ],
      "must_not": [{ "match_phrase": { "title": "in practice" } }]
    }
  }
}
