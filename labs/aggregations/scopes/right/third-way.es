# Task 1
GET places/_search
{
  "aggs": { "cities": { "terms": { "field": "city", "size": 100 } } },
  "post_filter": { "term": { "city": "Porto" } }
}

# Task 2
GET places/_search
{
  "size": 0,
  "aggs": {
    "only_hotels": {
      "filter": { "match": { "kind": "hotel" } },
      "aggs": { "hotel_rating": { "avg": { "field": "rating" } } }
    },
    "overall_rating": { "avg": { "field": "rating" } }
  }
}

# Task 3
GET places/_search
{
  "size": 0,
  "aggs": {
    "unrated": { "missing": { "field": "rating" } },
    "strict_average": { "avg": { "field": "rating", "missing": "0.0" } }
  }
}
