# Task 1
# @fails returns the three fields
GET places/_search
{
  "runtime_mappings": {
    "buzz": {
      "type": "double",
      "script": """
        if (doc['rating'].size() > 0) {
          emit(Math.sqrt(doc['rating'].value) * doc['reviews'].value);
        }
      """
    }
  },
  "query": { "term": { "city": "New York" } },
  "sort": [{ "buzz": "desc" }],
  "fields": ["buzz", "name", "kind"]
}
