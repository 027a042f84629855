# Task 1
# @fails boosts the name
GET products/_search
{
  "query": { "multi_match": { "query": "portable", "fields": ["name", "description"] } }
}
