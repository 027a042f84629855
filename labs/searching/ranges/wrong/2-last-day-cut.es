# Task 2
# @fails covers both months exactly
GET orders/_search
{
  "query": { "range": { "placed": { "gte": "2025-03-01", "lte": "2025-04-30T00:00:00Z" } } }
}
