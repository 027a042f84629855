# Task 1
# One value for each sort key.
GET orders/_search
{
  "size": 10,
  "sort": [{ "total": "desc" }, { "order_id": "asc" }],
  "search_after": [500, "ORD-50000"]
}

# Task 2
# @capture view = id
POST orders/_pit?keep_alive=1m

GET _search
{
  "pit": { "id": "${view}" },
  "size": 15,
  "sort": ["order_id"]
}

DELETE _pit
{
  "id": "${view}"
}

# Task 3
# The sort picks each group's hit, and orders the groups.
GET orders/_search
{
  "size": 8,
  "collapse": { "field": "customer" },
  "sort": [{ "placed": "desc" }, "order_id"]
}
