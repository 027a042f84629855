# Task 2
# @fails finds exactly that depot
GET parcels/_search
{
  "query": { "match_phrase": { "depot": "North Harbour" } }
}
