# Task 1
# @fails counts every city
GET places/_search
{
  "aggs": { "cities": { "terms": { "field": "city" } } },
  "query": { "term": { "city": "Porto" } }
}
