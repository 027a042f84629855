# Task 1
# @fails switches in one request
DELETE shelf-v1/_alias/shelf

POST _aliases
{
  "actions": [{ "add": { "index": "shelf-v2", "alias": "shelf" } }]
}
