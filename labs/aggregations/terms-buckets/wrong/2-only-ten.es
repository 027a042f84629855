# Task 2
# @fails has every country
GET weblogs/_search
{
  "size": 0,
  "aggs": { "countries": { "terms": { "field": "country", "missing": "unknown" } } }
}
