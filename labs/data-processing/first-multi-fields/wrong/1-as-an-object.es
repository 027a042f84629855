# Task 1
# @fails searches by word
PUT podcasts
{
  "mappings": {
    "properties": { "name": { "properties": { "raw": { "type": "keyword" } } } }
  }
}
