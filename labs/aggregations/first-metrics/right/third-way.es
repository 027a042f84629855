# Task 1
GET products/_search
{
  "size": 0,
  "query": { "match_all": {} },
  "aggs": { "average_price": { "avg": { "field": "price" } } }
}

# Task 2
GET products/_search
{
  "size": 0,
  "aggs": {
    "kitchen": {
      "filter": { "term": { "category": "Kitchen" } },
      "aggs": { "all": { "stats": { "field": "price" } } }
    }
  }
}

# Task 3
GET products/_search
{
  "size": 0,
  "aggs": {
    "brands": { "cardinality": { "field": "brand", "precision_threshold": 100 } },
    "rated": { "value_count": { "field": "rating" } }
  }
}
