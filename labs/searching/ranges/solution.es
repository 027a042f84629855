# Task 1
# 100 is in, and 500 is out.
GET orders/_search
{
  "query": { "range": { "total": { "gte": 100, "lt": 500 } } }
}

# Task 2
# Up to, but not including, the first instant of May.
GET orders/_search
{
  "query": { "range": { "placed": { "gte": "2025-03-01", "lt": "2025-05-01" } } }
}

# Task 3
# Free shipping counts too.
GET orders/_search
{
  "query": { "exists": { "field": "shipping" } }
}
