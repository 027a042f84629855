# Task 2
# @fails highlights the description
GET products/_search
{
  "query": { "match": { "name": "Portable" } },
  "highlight": { "fields": { "description": { "number_of_fragments": 0 } } }
}
