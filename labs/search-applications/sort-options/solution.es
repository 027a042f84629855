# Task 1
# The score only breaks ties.
GET places/_search
{
  "query": { "match": { "description": "Music" } },
  "sort": [{ "price_level": "asc" }, "_score"]
}

# Task 2
# Nearest first is the default.
GET places/_search
{
  "size": 5,
  "query": { "term": { "kind": "cafe" } },
  "sort": [{ "_geo_distance": { "location": { "lat": 38.72, "lon": -9.14 } } }]
}

# Task 3
# `mode` picks the value, and `order` the direction.
GET orders/_search
{
  "sort": [
    { "items.price": { "order": "desc", "mode": "min", "nested": { "path": "items" } } }
  ]
}
