# Task 2
# @fails returns three fields
GET products/_search
{
  "query": { "term": { "tags": "eco" } },
  "sort": ["price", "sku"],
  "from": 5,
  "size": 5
}
