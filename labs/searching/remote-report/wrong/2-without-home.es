# Task 2
# @fails counts the orders of all three
GET north:sales-north,west:sales-west/_search
{
  "size": 0,
  "aggs": {
    "channels": {
      "terms": { "field": "channel" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    }
  }
}
