# Task 1
# @fails returns the third page
GET products/_search
{
  "from": 3,
  "size": 20,
  "sort": ["sku"]
}
