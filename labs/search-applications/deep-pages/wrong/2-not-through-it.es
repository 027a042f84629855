# Task 2
# @fails searches through it
# @capture view = id
POST orders/_pit?keep_alive=1m

GET orders/_search
{
  "size": 15,
  "sort": ["order_id"]
}

DELETE _pit
{
  "id": "${view}"
}
