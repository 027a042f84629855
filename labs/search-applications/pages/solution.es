# Task 1
# Two pages of 20 are skipped.
GET products/_search
{
  "from": 40,
  "size": 20,
  "sort": ["sku"]
}

# Task 2
# The sku makes the order complete.
GET products/_search
{
  "query": { "term": { "tags": "eco" } },
  "sort": ["price", "sku"],
  "from": 5,
  "size": 5,
  "_source": ["sku", "name", "price"]
}

# Task 3
# `from` is 0 by default.
GET products/_search
{
  "size": 25,
  "sort": [{ "sku": "desc" }],
  "_source": { "excludes": ["description", "tags"] }
}
