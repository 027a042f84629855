# Task 2
# @fails sums the revenue
GET sales-*/_search
{
  "size": 0,
  "aggs": {
    "channels": {
      "terms": { "field": "channel" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    }
  }
}
