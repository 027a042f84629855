# Task 1
# No query means all documents.
GET products/_search
{
  "size": 0,
  "aggs": { "average_price": { "avg": { "field": "price" } } }
}

# Task 2
# One aggregation gives both ends.
GET products/_search
{
  "size": 0,
  "query": { "term": { "category": "Kitchen" } },
  "aggs": { "prices": { "stats": { "field": "price" } } }
}

# Task 3
# Products without a rating add nothing to the count.
GET products/_search
{
  "size": 0,
  "aggs": {
    "brands": { "cardinality": { "field": "brand" } },
    "rated": { "value_count": { "field": "rating" } }
  }
}
