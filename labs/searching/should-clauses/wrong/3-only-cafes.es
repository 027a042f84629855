# Task 3
# @fails finds either word
GET places/_search
{
  "query": {
    "bool": {
      "must": { "match": { "description": "garden river" } },
      "filter": { "term": { "kind": "cafe" } }
    }
  }
}
