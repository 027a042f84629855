# Task 2
# @fails keeps the result
# @capture search = id
POST weblogs/_async_search
{
  "size": 0,
  "aggs": { "bytes_sent": { "sum": { "field": "bytes" } } }
}

GET _async_search/${search}
