# Task 1
# @fails maps other strings as keywords
PUT greenhouse-notes/_mapping
{
  "dynamic_templates": [
    { "comments": { "match": "*_comment", "mapping": { "type": "text" } } }
  ]
}
