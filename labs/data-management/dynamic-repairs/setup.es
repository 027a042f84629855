PUT greenhouse-notes
{
  "mappings": {
    "dynamic_templates": [
      { "strings": { "match_mapping_type": "string", "mapping": { "type": "keyword" } } },
      { "comments": { "match": "*_comment", "mapping": { "type": "text" } } }
    ]
  }
}

PUT greenhouse-climate
{
  "mappings": {
    "dynamic_templates": [
      {
        "temperatures": {
          "match": "temp_*",
          "match_mapping_type": "double",
          "mapping": { "type": "float" }
        }
      }
    ]
  }
}

PUT greenhouse-stock
{
  "mappings": {
    "dynamic": false,
    "dynamic_templates": [
      { "counts": { "match": "count_*", "mapping": { "type": "integer" } } }
    ]
  }
}
