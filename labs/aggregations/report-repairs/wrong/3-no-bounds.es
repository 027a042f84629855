# Task 3
# @fails has all twelve months
GET blogs/_search
{
  "size": 0,
  "query": { "term": { "author": "goran" } },
  "aggs": {
    "months": { "date_histogram": { "field": "published", "calendar_interval": "month" } }
  }
}
