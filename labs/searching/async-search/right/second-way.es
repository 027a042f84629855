# Task 1
POST weblogs/_async_search?wait_for_completion_timeout=5s
{
  "query": { "range": { "status": { "gte": 500 } } }
}

# Task 2
POST weblogs/_async_search?keep_on_completion=true&keep_alive=1h&size=0
{
  "aggs": { "bytes_sent": { "sum": { "field": "bytes" } } }
}

GET _async_search/FmRldE8zREVEUzA2ZVpUeGs2ejJFUFEaMkZ5QTVrSTZSaVN3WlNFVmtlWHJsdzoxMDc=

# Task 3
# @capture search = id
POST weblogs/_async_search?keep_on_completion=true
{
  "query": { "match": { "service": "search" } }
}

GET _async_search/status/${search}

DELETE _async_search/${search}
