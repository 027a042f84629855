# Task 1
GET parcels/_search
{
  "query": { "terms": { "tracking.keyword": ["Kx7-Q2"] } }
}

# Task 2
GET parcels/_search
{
  "query": { "term": { "depot.keyword": { "value": "North Harbour" } } }
}

# Task 3
GET parcels/_search
{
  "query": { "match_phrase": { "note": "Fragile" } }
}
