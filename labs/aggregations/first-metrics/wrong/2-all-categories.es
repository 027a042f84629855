# Task 2
# @fails finds the highest price
GET products/_search
{
  "size": 0,
  "aggs": { "prices": { "stats": { "field": "price" } } }
}
