# Task 1
# @fails boosts the name
GET products/_search
{
  "query": {
    "multi_match": {
      "query": "portable",
      "type": "most_fields",
      "fields": ["name^3", "description"]
    }
  }
}
