# Task 2
# @fails finds the right products
GET products/_search
{
  "query": {
    "bool": {
      "filter": { "range": { "price": { "gte": 50, "lte": 200 } } },
      "must": { "term": { "discontinued": false } }
    }
  }
}
