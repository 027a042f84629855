# Task 1
# @fails returns no hits
GET products/_search
{
  "aggs": { "average_price": { "avg": { "field": "price" } } }
}
