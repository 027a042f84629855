# Task 1
GET orders/_search
{
  "query": {
    "bool": {
      "filter": { "range": { "total": { "gte": "100" } } },
      "must_not": { "range": { "total": { "gte": 500 } } }
    }
  }
}

# Task 2
GET orders/_search
{
  "query": { "range": { "placed": { "gte": "2025-03-01", "lte": "2025-04-30" } } }
}

# Task 3
GET orders/_search
{
  "query": { "range": { "shipping": { "gte": 0 } } }
}
