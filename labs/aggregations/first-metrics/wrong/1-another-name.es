# Task 1
# @fails computes the average
GET products/_search
{
  "size": 0,
  "aggs": { "avg_price": { "avg": { "field": "price" } } }
}
