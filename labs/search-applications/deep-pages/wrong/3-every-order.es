# Task 3
# @fails shows each customer once
GET orders/_search
{
  "size": 8,
  "sort": [{ "placed": "desc" }, "order_id"]
}
