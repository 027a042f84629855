# Task 1
GET orders/_search
{
  "sort": [{ "total": "desc" }, { "order_id": "asc" }],
  "search_after": [500.0, "ORD-50000"]
}

# Task 2
# @capture view = id
POST orders/_pit?keep_alive=1m

GET _search
{
  "pit": { "id": "pasted-from-another-run", "keep_alive": "2m" },
  "size": 15,
  "sort": ["order_id"]
}

DELETE _pit
{
  "id": "pasted-from-another-run"
}

# Task 3
GET orders/_search
{
  "size": 8,
  "collapse": { "field": "customer" },
  "sort": [{ "placed": "desc" }, { "order_id": { "order": "asc" } }]
}
