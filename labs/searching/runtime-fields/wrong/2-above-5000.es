# Task 2
# @fails finds the valuable stock
GET products/_search
{
  "runtime_mappings": {
    "stock_value": {
      "type": "double",
      "script": "emit(doc['price'].value * doc['stock'].value)"
    }
  },
  "query": { "range": { "stock_value": { "gt": 5000 } } },
  "fields": ["stock_value"]
}
