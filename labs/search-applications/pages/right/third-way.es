# Task 1
GET products/_search
{
  "from": 40,
  "size": 20,
  "sort": { "sku": { "order": "asc" } },
  "query": { "match_all": {} }
}

# Task 2
GET products/_search?from=5&size=5&_source=sku,name,price
{
  "query": { "match": { "tags": "eco" } },
  "sort": [{ "price": "asc" }, { "sku": "asc" }]
}

# Task 3
GET products/_search
{
  "from": 0,
  "size": 25,
  "sort": [{ "sku": "desc" }],
  "_source": { "includes": ["*"], "excludes": ["description", "tags"] }
}
