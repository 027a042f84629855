# Task 3
# @fails meets either condition
GET products/_search
{
  "query": {
    "bool": {
      "filter": [
        { "term": { "tags": "sale" } },
        { "range": { "discount_percent": { "gte": 25 } } }
      ]
    }
  }
}
