# Task 1
GET orders/_search
{
  "query": { "query_string": { "query": "total:[100 TO 500}" } }
}

# Task 2
GET orders/_search
{
  "query": { "range": { "placed": { "gte": "2025-03-01", "lt": "2025-03-01||+2M" } } }
}

# Task 3
GET orders/_search?q=_exists_:shipping
