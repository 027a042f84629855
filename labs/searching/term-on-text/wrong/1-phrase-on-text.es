# Task 1
# @fails finds exactly that code
GET parcels/_search
{
  "query": { "match_phrase": { "tracking": "Kx7-Q2" } }
}
