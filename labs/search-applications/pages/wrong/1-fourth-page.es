# Task 1
# @fails returns the third page
GET products/_search
{
  "from": 60,
  "size": 20,
  "sort": ["sku"]
}
