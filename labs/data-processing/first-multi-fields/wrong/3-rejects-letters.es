# Task 3
# @fails takes letters, and ranges of numbers
PUT listeners
{
  "mappings": {
    "properties": {
      "postcode": { "type": "keyword", "fields": { "number": { "type": "integer" } } }
    }
  }
}
