# Task 1
# The id in the response fetches the report later.
POST orders/_async_search?keep_on_completion=true
{
  "size": 0,
  "query": { "bool": { "must_not": { "term": { "status": "cancelled" } } } },
  "aggs": {
    "months": {
      "date_histogram": { "field": "placed", "calendar_interval": "month" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    }
  }
}

# Task 2
# @capture search = id
POST orders/_async_search?keep_on_completion=true
{
  "size": 3,
  "sort": [{ "total": "desc" }]
}

GET _async_search/${search}

DELETE _async_search/${search}
