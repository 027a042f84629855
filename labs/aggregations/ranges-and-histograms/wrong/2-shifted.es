# Task 2
# @fails counts in steps of 20
GET products/_search
{
  "size": 0,
  "aggs": {
    "stock_levels": { "histogram": { "field": "stock", "interval": 20, "offset": 1 } }
  }
}
