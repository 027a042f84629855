# Task 1
# The condition is the type that was detected in the JSON.
PUT device-labels
{
  "mappings": {
    "dynamic_templates": [
      { "strings": { "match_mapping_type": "string", "mapping": { "type": "keyword" } } }
    ]
  }
}

# Task 2
# Each entry of the list holds one named template.
PUT device-counters
{
  "mappings": {
    "dynamic_templates": [
      { "whole": { "match_mapping_type": "long", "mapping": { "type": "integer" } } },
      { "decimal": { "match_mapping_type": "double", "mapping": { "type": "double" } } }
    ]
  }
}

# Task 3
# Detection first, then templates.
PUT device-service
{
  "mappings": {
    "dynamic_date_formats": ["dd.MM.yyyy"],
    "dynamic_templates": [
      { "prose": { "match_mapping_type": "string", "mapping": { "type": "text" } } }
    ]
  }
}
