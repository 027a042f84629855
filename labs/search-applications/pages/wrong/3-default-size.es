# Task 3
# @fails returns the first page
GET products/_search
{
  "sort": [{ "sku": "desc" }],
  "_source": { "excludes": ["description", "tags"] }
}
