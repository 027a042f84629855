# Task 1
PUT greenhouse-notes/_mapping
{
  "dynamic_templates": [
    {
      "strings": {
        "match_mapping_type": "string",
        "unmatch": "*_comment",
        "mapping": { "type": "keyword" }
      }
    }
  ]
}

# Task 2
PUT greenhouse-climate/_mapping
{
  "dynamic_templates": [
    {
      "temperatures": {
        "match_mapping_type": "*",
        "match": "temp_*",
        "mapping": { "type": "float" }
      }
    }
  ]
}

# Task 3
PUT greenhouse-stock/_mapping
{
  "dynamic": "true"
}
