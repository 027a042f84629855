# Task 1
GET weblogs/_search
{
  "size": 0,
  "aggs": { "services": { "terms": { "field": "service", "order": { "_key": "asc" } } } }
}

# Task 2
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "countries": { "terms": { "field": "country", "size": 13, "missing": "unknown" } }
  }
}

# Task 3
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "failed": {
      "filter": { "range": { "status": { "gt": 399 } } },
      "aggs": { "failing_paths": { "terms": { "field": "path", "size": 3 } } }
    }
  }
}
