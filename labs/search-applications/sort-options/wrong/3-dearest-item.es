# Task 3
# @fails sorts by the cheapest item
GET orders/_search
{
  "sort": [{ "items.price": { "order": "desc", "nested": { "path": "items" } } }]
}
