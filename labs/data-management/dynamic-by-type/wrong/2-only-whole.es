# Task 2
# @fails maps decimals
PUT device-counters
{
  "mappings": {
    "dynamic_templates": [
      { "whole": { "match_mapping_type": "long", "mapping": { "type": "integer" } } }
    ]
  }
}
