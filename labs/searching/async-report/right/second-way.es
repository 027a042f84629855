# Task 1
POST orders/_async_search?keep_on_completion=true
{
  "size": 0,
  "query": { "bool": { "must_not": { "term": { "status": "cancelled" } } } },
  "aggs": {
    "months": {
      "date_histogram": {
        "field": "placed",
        "calendar_interval": "1M",
        "format": "yyyy-MM"
      },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    }
  }
}

# Task 2
# @capture search = id
POST orders/_async_search?keep_on_completion=true
{
  "size": 3,
  "sort": [{ "total": { "order": "desc" } }]
}

GET _async_search/${search}

DELETE _async_search/${search}
