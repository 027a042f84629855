# Task 1
POST weblogs/_async_search
{
  "query": { "range": { "status": { "gt": 499 } } }
}

# Task 2
# @capture search = id
POST weblogs/_async_search?keep_on_completion=true&wait_for_completion_timeout=0s
{
  "size": 0,
  "aggs": { "bytes_sent": { "sum": { "field": "bytes" } } }
}

GET _async_search/${search}

# Task 3
# @capture search = id
POST weblogs/_async_search?keep_on_completion=true
{
  "query": { "term": { "service": "search" } }
}

GET _async_search/status/pasted-id

DELETE _async_search/pasted-id
