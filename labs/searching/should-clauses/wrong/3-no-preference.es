# Task 3
# @fails prefers cafes
GET places/_search
{
  "query": { "bool": { "must": { "match": { "description": "garden river" } } } }
}
