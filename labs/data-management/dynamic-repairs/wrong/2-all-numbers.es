# Task 2
# @fails leaves other numbers alone
PUT greenhouse-climate/_mapping
{
  "dynamic_templates": [
    { "temperatures": { "match_mapping_type": "long", "mapping": { "type": "float" } } }
  ]
}
