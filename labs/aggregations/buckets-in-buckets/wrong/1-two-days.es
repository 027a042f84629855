# Task 1
# @fails has the day's hours
GET weblogs/_search
{
  "size": 0,
  "query": { "range": { "@timestamp": { "gte": "2025-03-03", "lte": "2025-03-04" } } },
  "aggs": {
    "hours": {
      "date_histogram": { "field": "@timestamp", "calendar_interval": "hour" },
      "aggs": { "levels": { "terms": { "field": "level" } } }
    }
  }
}
