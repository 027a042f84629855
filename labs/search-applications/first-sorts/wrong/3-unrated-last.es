# Task 3
# @fails puts the unrated first
GET products/_search
{
  "sort": [{ "rating": "asc" }]
}
