# Task 1
GET weblogs/_search?size=0
{
  "aggs": {
    "services": {
      "composite": { "sources": [{ "name": { "terms": { "field": "service" } } }] }
    }
  }
}

# Task 2
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "countries": {
      "terms": {
        "field": "country",
        "size": 1000,
        "order": { "_key": "desc" },
        "missing": "unknown"
      }
    }
  }
}

# Task 3
GET weblogs/_search
{
  "size": 0,
  "query": { "range": { "status": { "gte": 400 } } },
  "aggs": {
    "failing_paths": {
      "terms": { "field": "path", "size": 3, "order": { "_count": "desc" } }
    }
  }
}
