# Task 1
POST products/_search?size=0
{
  "aggregations": { "average_price": { "avg": { "field": "price" } } }
}

# Task 2
GET products/_search
{
  "size": 0,
  "query": { "match": { "category": "Kitchen" } },
  "aggs": { "lo": { "min": { "field": "price" } }, "hi": { "max": { "field": "price" } } }
}

# Task 3
GET products/_search
{
  "size": 0,
  "aggs": {
    "brands": { "cardinality": { "field": "brand" } },
    "rated": { "filter": { "exists": { "field": "rating" } } }
  }
}
