# Task 1
# @fails averages each category
GET products/_search
{
  "size": 0,
  "aggs": {
    "categories": { "terms": { "field": "category" } },
    "prices": { "stats": { "field": "price" } }
  }
}
