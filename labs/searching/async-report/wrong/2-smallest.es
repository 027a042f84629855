# Task 2
# @fails returns the three largest orders
# @capture search = id
POST orders/_async_search?keep_on_completion=true
{
  "size": 3,
  "sort": [{ "total": "asc" }]
}

GET _async_search/${search}

DELETE _async_search/${search}
