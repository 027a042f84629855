# Task 2
# @fails finds the three best brands
GET products/_search
{
  "size": 0,
  "aggs": {
    "brands": {
      "terms": { "field": "brand", "size": 3 },
      "aggs": { "average_rating": { "avg": { "field": "rating" } } }
    }
  }
}
