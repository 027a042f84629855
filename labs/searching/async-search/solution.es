# Task 1
# The same body as for _search.
POST weblogs/_async_search
{
  "query": { "range": { "status": { "gte": 500 } } }
}

# Task 2
# @capture search = id
POST weblogs/_async_search?keep_on_completion=true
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

GET _async_search/status/${search}

DELETE _async_search/${search}
