# Task 1
GET places/_search
{
  "query": { "term": { "city": "Porto" } },
  "aggs": {
    "everything": { "global": {}, "aggs": { "cities": { "terms": { "field": "city" } } } }
  }
}

# Task 2
GET places/_search
{
  "size": 0,
  "query": { "term": { "kind": "hotel" } },
  "aggs": {
    "hotel_rating": { "avg": { "field": "rating" } },
    "all": { "global": {}, "aggs": { "overall_rating": { "avg": { "field": "rating" } } } }
  }
}

# Task 3
GET places/_search
{
  "size": 0,
  "aggs": {
    "unrated": { "filter": { "bool": { "must_not": { "exists": { "field": "rating" } } } } },
    "strict_average": { "avg": { "field": "rating", "missing": 0 } }
  }
}
