# Task 3
# @fails finds the top three
GET weblogs/_search
{
  "size": 0,
  "post_filter": { "range": { "status": { "gte": 400 } } },
  "aggs": { "failing_paths": { "terms": { "field": "path", "size": 3 } } }
}
