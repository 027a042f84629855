# Task 1
# @fails counts each service
GET weblogs/_search
{
  "size": 0,
  "aggs": { "services": { "cardinality": { "field": "service" } } }
}
