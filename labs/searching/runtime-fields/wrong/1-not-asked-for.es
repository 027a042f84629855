# Task 1
# @fails returns the sale price
GET products/_search
{
  "runtime_mappings": {
    "sale_price": { "type": "double", "script": "emit(doc['price'].value * 0.8)" }
  }
}
