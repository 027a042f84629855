# Task 1
# @fails returns the sale price
GET products/_search
{
  "script_fields": { "sale_price": { "script": "doc['price'].value * 0.8" } }
}
