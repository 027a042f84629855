# Task 1
DELETE greenhouse-notes

PUT greenhouse-notes
{
  "mappings": {
    "dynamic_templates": [
      { "comments": { "match": "*_comment", "mapping": { "type": "text" } } },
      { "strings": { "match_mapping_type": "string", "mapping": { "type": "keyword" } } }
    ]
  }
}

# Task 2
PUT greenhouse-climate/_mapping
{
  "dynamic_templates": [
    {
      "temperatures": {
        "match_mapping_type": "long",
        "match": "temp_*",
        "mapping": { "type": "float" }
      }
    }
  ]
}

# Task 3
DELETE greenhouse-stock

PUT greenhouse-stock
{
  "mappings": {
    "dynamic_templates": [
      { "counts": { "match": "count_*", "mapping": { "type": "integer" } } }
    ]
  }
}
