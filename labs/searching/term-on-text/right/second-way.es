# Task 1
GET parcels/_search
{
  "query": { "match": { "tracking.keyword": "Kx7-Q2" } }
}

# Task 2
GET parcels/_search
{
  "query": { "match": { "depot.keyword": "North Harbour" } }
}

# Task 3
GET parcels/_search
{
  "query": { "term": { "note": "fragile" } }
}
