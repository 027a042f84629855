# Task 3
# @fails finds the orders with shipping
GET orders/_search
{
  "query": { "range": { "shipping": { "gt": 0 } } }
}
