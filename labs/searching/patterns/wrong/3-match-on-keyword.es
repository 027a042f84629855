# Task 3
# @fails finds errors in either case
GET weblogs/_search
{
  "query": { "match": { "level": "ERROR" } }
}
