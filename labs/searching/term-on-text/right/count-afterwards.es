# Task 1
# The keyword sub-field has the code as it was written.
GET parcels/_search
{
  "query": { "term": { "tracking.keyword": "Kx7-Q2" } }
}

# Task 2
# Whole values live in the keyword sub-field.
GET parcels/_search
{
  "query": { "term": { "depot.keyword": "North Harbour" } }
}

# Task 3
GET parcels/_search
{"query":{"term":{"note":{"value":"Fragile","case_insensitive":true}}},"_source":["note"]}

GET parcels/_count
