# Task 3
# @fails adds the scores
GET products/_search
{
  "query": { "multi_match": { "query": "coffee", "fields": ["name", "description"] } }
}
