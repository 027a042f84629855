# Task 1
GET places/_search
{
  "query": { "match": { "description": "Music" } },
  "sort": ["price_level", { "_score": { "order": "desc" } }]
}

# Task 2
GET places/_search
{
  "size": 5,
  "query": { "term": { "kind": "cafe" } },
  "sort": [
    { "_geo_distance": { "location": [-9.14, 38.72], "unit": "km", "order": "asc" } }
  ]
}

# Task 3
GET orders/_search
{
  "sort": [
    { "items.price": { "order": "desc", "mode": "min", "nested": { "path": "items" } } },
    "order_id"
  ]
}
