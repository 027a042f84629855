# Task 1
# @fails requires one of the alternatives
GET places/_search
{
  "query": {
    "bool": {
      "filter": { "term": { "city": "Lisbon" } },
      "should": [{ "term": { "kind": "bar" } }, { "term": { "open_late": true } }]
    }
  }
}
