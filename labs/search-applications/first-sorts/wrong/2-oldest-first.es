# Task 2
# @fails returns the five newest
GET products/_search
{
  "size": 5,
  "query": { "term": { "category": "Outdoor" } },
  "sort": ["released"]
}
