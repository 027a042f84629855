# Task 1
# @fails sorts by price and then by name
GET products/_search
{
  "sort": [{ "name.keyword": "asc" }, { "price": "desc" }]
}
