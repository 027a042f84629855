# Task 3
# @fails finds the word in any note
GET parcels/_search
{
  "query": { "term": { "note": "Fragile" } }
}
