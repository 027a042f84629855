# Task 1
# @fails sorts by level and then by score
GET places/_search
{
  "query": { "match": { "description": "Music" } },
  "sort": [{ "price_level": "asc" }]
}
