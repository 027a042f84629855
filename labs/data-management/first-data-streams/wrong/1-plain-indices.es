# Task 1
# @fails makes data streams
PUT _index_template/lift-rides
{
  "index_patterns": ["rides-*"],
  "template": {
    "mappings": {
      "properties": { "lift": { "type": "keyword" }, "floors": { "type": "integer" } }
    }
  }
}
