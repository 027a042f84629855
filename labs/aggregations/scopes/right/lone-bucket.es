# Task 1
# The aggregation runs before this filter.
GET places/_search
{
  "aggs": { "cities": { "terms": { "field": "city" } } },
  "post_filter": { "term": { "city": "Porto" } }
}

# Task 2
GET places/_search
{"size":0,"aggs":{"overall_rating":{"avg":{"field":"rating"}},"k":{"filters":{"filters":{"hotel":{"term":{"kind":"hotel"}}}},"aggs":{"hotel_rating":{"avg":{"field":"rating"}}}}}}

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
