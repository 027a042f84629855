# Task 3
# @fails detects the dates
PUT device-service
{
  "mappings": {
    "dynamic_templates": [
      { "prose": { "match_mapping_type": "string", "mapping": { "type": "text" } } }
    ]
  }
}
