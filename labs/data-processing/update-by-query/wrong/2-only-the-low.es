# Task 2
# @fails flags every product
POST shop-south/_update_by_query
{
  "query": { "range": { "stock": { "lt": 10 } } },
  "script": "ctx._source.low_stock = true"
}
