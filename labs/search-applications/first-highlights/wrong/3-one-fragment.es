# Task 3
# @fails returns the whole text
GET blogs/_search
{
  "query": { "match": { "content": "Dashboard" } },
  "highlight": { "fields": { "content": { "number_of_fragments": 1 } } }
}
