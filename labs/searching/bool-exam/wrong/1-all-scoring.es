# Task 1
# @fails scores only the word
GET blogs/_search
{
  "query": {
    "bool": {
      "must": [
        { "match": { "content": "allocation" } },
        { "term": { "status": "published" } },
        { "range": { "views": { "gte": 1000 } } }
      ],
      "must_not": { "term": { "tags": "beginner" } }
    }
  }
}
