# Task 1
# @fails maps strings as keywords
PUT device-labels
{
  "mappings": {
    "dynamic_templates": [
      { "strings": { "match_mapping_type": "text", "mapping": { "type": "keyword" } } }
    ]
  }
}
