# Task 2
# @fails stems in the sub-field
PUT episodes
{
  "mappings": {
    "properties": {
      "title": {
        "type": "text",
        "fields": { "english": { "type": "text" }, "exact": { "type": "keyword" } }
      }
    }
  }
}
