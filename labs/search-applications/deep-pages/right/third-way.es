# Task 1
GET orders/_search
{
  "size": 10,
  "sort": [{ "total": "desc" }, "order_id"],
  "search_after": [500, "ORD-50000"]
}

# Task 2
# @capture view = id
POST orders/_pit?keep_alive=5m

POST /_search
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
GET orders/_search
{
  "from": 0,
  "size": 8,
  "query": { "match_all": {} },
  "collapse": { "field": "customer" },
  "sort": [{ "placed": "desc" }, "order_id"]
}
