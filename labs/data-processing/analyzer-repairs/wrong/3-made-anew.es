# Task 3
# @fails keeps the documents
DELETE job-adverts

PUT job-adverts
{
  "mappings": { "properties": { "body": { "type": "text" } } }
}
