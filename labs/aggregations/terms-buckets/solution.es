# Task 1
# The largest bucket comes first.
GET weblogs/_search
{
  "size": 0,
  "aggs": { "services": { "terms": { "field": "service" } } }
}

# Task 2
# There are more than ten countries.
GET weblogs/_search
{
  "size": 0,
  "aggs": {
    "countries": { "terms": { "field": "country", "size": 50, "missing": "unknown" } }
  }
}

# Task 3
# Two sizes, with different meanings.
GET weblogs/_search
{
  "size": 0,
  "query": { "range": { "status": { "gte": 400 } } },
  "aggs": { "failing_paths": { "terms": { "field": "path", "size": 3 } } }
}
