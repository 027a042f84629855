# Task 2
# @fails finds the API's paths
GET weblogs/_search
{
  "query": { "wildcard": { "path": "*/api/*" } }
}
