# Task 2
# @fails averages all places
GET places/_search
{
  "size": 0,
  "query": { "term": { "kind": "hotel" } },
  "aggs": {
    "hotels": {
      "filter": { "term": { "kind": "hotel" } },
      "aggs": { "hotel_rating": { "avg": { "field": "rating" } } }
    },
    "overall_rating": { "avg": { "field": "rating" } }
  }
}
