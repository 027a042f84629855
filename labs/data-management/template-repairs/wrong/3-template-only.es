# Task 3
# @fails mends the old index
PUT _index_template/fares
{
  "index_patterns": ["fares-*"],
  "template": {
    "mappings": {
      "properties": { "amount": { "type": "double" }, "zone": { "type": "keyword" } }
    }
  }
}
