# Task 3
# @fails averages the sums
GET orders/_search
{
  "size": 0,
  "aggs": {
    "countries": {
      "terms": { "field": "country" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    },
    "average_country": { "avg": { "field": "total" } }
  }
}
