# Task 3
# @fails counts them as zero
GET places/_search
{
  "size": 0,
  "aggs": {
    "unrated": { "missing": { "field": "rating" } },
    "strict_average": { "avg": { "field": "rating" } }
  }
}
