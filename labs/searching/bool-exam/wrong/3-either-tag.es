# Task 3
# @fails finds the right posts
GET blogs/_search
{
  "query": {
    "bool": {
      "filter": [{ "terms": { "tags": ["cloud", "tutorial"] } }],
      "must_not": [
        { "match_phrase": { "title": "in practice" } },
        { "range": { "likes": { "lt": 10 } } }
      ]
    }
  }
}
