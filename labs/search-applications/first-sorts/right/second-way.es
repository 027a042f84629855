# Task 1
GET products/_search?sort=price:desc,name.keyword

# Task 2
GET products/_search?size=5
{
  "query": { "bool": { "filter": { "match": { "category": "Outdoor" } } } },
  "sort": { "released": { "order": "desc" } }
}

# Task 3
GET products/_search
{
  "sort": [{ "rating": { "order": "asc", "missing": 0 } }]
}
