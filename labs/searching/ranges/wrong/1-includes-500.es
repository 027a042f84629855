# Task 1
# @fails finds the right orders
GET orders/_search
{
  "query": { "range": { "total": { "gte": 100, "lte": 500 } } }
}
