# Task 1
# @fails returns the next page
GET orders/_search
{
  "size": 10,
  "sort": [{ "total": "desc" }, { "order_id": "asc" }],
  "query": { "range": { "total": { "lte": 500 } } }
}
