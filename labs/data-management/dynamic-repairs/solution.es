# Task 1
# The specific template comes first.
PUT greenhouse-notes/_mapping
{
  "dynamic_templates": [
    { "comments": { "match": "*_comment", "mapping": { "type": "text" } } },
    { "strings": { "match_mapping_type": "string", "mapping": { "type": "keyword" } } }
  ]
}

# Task 2
# The name alone decides.
PUT greenhouse-climate/_mapping
{
  "dynamic_templates": [
    { "temperatures": { "match": "temp_*", "mapping": { "type": "float" } } }
  ]
}

# Task 3
# The templates stay, because the request does not mention them.
PUT greenhouse-stock/_mapping
{
  "dynamic": true
}
