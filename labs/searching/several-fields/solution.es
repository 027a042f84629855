# Task 1
# `best_fields` is the default type.
GET products/_search
{
  "query": { "multi_match": { "query": "portable", "fields": ["name^3", "description"] } }
}

# Task 2
# Each word must be in some field.
GET products/_search
{
  "query": {
    "multi_match": {
      "query": "compact bamboo",
      "type": "cross_fields",
      "operator": "and",
      "fields": ["name", "description"]
    }
  }
}

# Task 3
# A match in both fields beats a match in one.
GET products/_search
{
  "query": {
    "multi_match": {
      "query": "coffee",
      "type": "most_fields",
      "fields": ["name", "description"]
    }
  }
}
