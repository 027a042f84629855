# Task 2
# @fails finds both sorts and no others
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
        { "bool": { "filter": { "terms": { "author": ["amara", "bjorn"] } } } }
      ]
    }
  }
}
