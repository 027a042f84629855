# Task 1
GET products/_search?from=40&size=20&sort=sku:asc

# Task 2
GET products/_search
{
  "query": { "term": { "tags": "eco" } },
  "sort": ["price", "sku"],
  "from": 5,
  "size": 5,
  "_source": { "includes": ["price", "name", "sku"] }
}

# Task 3
GET products/_search?size=25&sort=sku:desc&_source_excludes=tags,description
