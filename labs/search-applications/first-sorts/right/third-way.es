# Task 1
GET products/_search
{
  "query": { "match_all": {} },
  "size": 50,
  "sort": [{ "price": { "order": "desc" } }, "name.keyword", { "sku": "desc" }]
}

# Task 2
GET products/_search
{
  "size": 5,
  "query": { "term": { "category": "Outdoor" } },
  "sort": [{ "released": { "order": "desc", "format": "date" } }]
}

# Task 3
GET products/_search
{
  "sort": [{ "rating": { "order": "asc", "missing": "_first" } }]
}
