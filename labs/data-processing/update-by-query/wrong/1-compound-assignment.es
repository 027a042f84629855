# Task 1
# @fails raises only kitchen prices
POST shop-north/_update_by_query
{
  "query": { "term": { "category": "Kitchen" } },
  "script": { "source": "ctx._source.price *= 1.1" }
}
