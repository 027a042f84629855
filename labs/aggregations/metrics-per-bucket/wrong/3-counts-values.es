# Task 3
# @fails sums all stock
GET products/_search
{
  "size": 0,
  "aggs": {
    "total_stock": { "value_count": { "field": "stock" } },
    "by_tag": {
      "terms": { "field": "tags" },
      "aggs": { "average_stock": { "avg": { "field": "stock" } } }
    }
  }
}
