# Task 1
# @fails finds the right posts
GET blogs/_search
{
  "query": {
    "bool": {
      "must": { "match": { "content": "Allocation" } },
      "filter": [
        { "term": { "status": "published" } },
        { "range": { "views": { "gt": 1000 } } }
      ],
      "must_not": { "term": { "tags": "beginner" } }
    }
  }
}
