# Task 1
# @fails meets both conditions
GET products/_search
{
  "query": {
    "bool": {
      "should": { "match": { "name": "Coffee" } },
      "filter": { "term": { "category": "Kitchen" } }
    }
  }
}
