# Task 2
# @fails finds words spread over fields
GET products/_search
{
  "query": {
    "multi_match": {
      "query": "compact bamboo",
      "operator": "and",
      "fields": ["name", "description"]
    }
  }
}
