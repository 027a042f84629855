# Task 1
PUT device-labels
{
  "mappings": {
    "dynamic_templates": [
      {
        "strings": {
          "match_mapping_type": "string",
          "mapping": { "type": "keyword", "ignore_above": 1024 }
        }
      }
    ]
  }
}

# Task 2
PUT device-counters
{
  "mappings": {
    "dynamic_templates": [
      { "whole": { "match_mapping_type": "long", "mapping": { "type": "integer" } } },
      {
        "decimal": {
          "match_mapping_type": "double",
          "mapping": { "type": "double", "coerce": false }
        }
      }
    ]
  }
}

# Task 3
PUT device-service
{
  "mappings": {
    "dynamic_date_formats": ["strict_date_optional_time", "dd.MM.uuuu"],
    "dynamic_templates": [
      { "prose": { "match_mapping_type": "string", "mapping": { "type": "text" } } }
    ]
  }
}
