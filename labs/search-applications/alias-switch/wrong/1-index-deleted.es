# Task 1
# @fails keeps the old index
POST _aliases
{
  "actions": [
    { "remove_index": { "index": "shelf-v1" } },
    { "add": { "index": "shelf-v2", "alias": "shelf" } }
  ]
}
