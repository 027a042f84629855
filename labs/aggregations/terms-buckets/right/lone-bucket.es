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
GET weblogs/_search
{"size":0,"aggs":{"bad":{"range":{"field":"status","ranges":[{"from":400}]},"aggs":{"failing_paths":{"terms":{"field":"path","size":3}}}}}}
