# Task 1
# The aggregation runs before this filter.
GET places/_search
{
  "aggs": { "cities": { "terms": { "field": "city" } } },
  "post_filter": { "term": { "city": "Porto" } }
}

# Task 2
# Only the inner average is narrowed.
GET places/_search
{
  "size": 0,
  "aggs": {
    "hotels": {
      "filter": { "term": { "kind": "hotel" } },
      "aggs": { "hotel_rating": { "avg": { "field": "rating" } } }
    },
    "overall_rating": { "avg": { "field": "rating" } }
  }
}

# Task 3
# Two meanings of one word.
GET places/_search
{
  "size": 0,
  "aggs": {
    "unrated": { "missing": { "field": "rating" } },
    "strict_average": { "avg": { "field": "rating", "missing": 0 } }
  }
}
