# Task 1
# @fails finds the three statuses
GET weblogs/_search
{
  "query": { "range": { "status": { "gte": 401, "lte": 503 } } }
}
