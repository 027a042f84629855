# Task 3
# @fails counts the rated products
GET products/_search
{
  "size": 0,
  "aggs": {
    "brands": { "cardinality": { "field": "brand" } },
    "rated": { "cardinality": { "field": "rating" } }
  }
}
