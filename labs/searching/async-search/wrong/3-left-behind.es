# Task 3
# @fails deletes the result
# @capture search = id
POST weblogs/_async_search?keep_on_completion=true
{
  "query": { "term": { "service": "search" } }
}

GET _async_search/status/${search}

GET _async_search/${search}
