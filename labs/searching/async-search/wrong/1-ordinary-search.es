# Task 1
# @fails is asynchronous
POST weblogs/_search
{
  "query": { "range": { "status": { "gte": 500 } } }
}
