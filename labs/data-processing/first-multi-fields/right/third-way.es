# Task 1
PUT podcasts
{
  "mappings": { "properties": { "name": { "type": "text" } } }
}

PUT podcasts/_mapping
{
  "properties": { "name": { "type": "text", "fields": { "raw": { "type": "keyword" } } } }
}

# Task 2
PUT episodes
{
  "mappings": {
    "properties": {
      "title": {
        "type": "text",
        "fields": {
          "english": { "type": "text", "analyzer": "english" },
          "exact": { "type": "keyword", "ignore_above": 500 }
        }
      }
    }
  }
}

# Task 3
PUT listeners
{
  "mappings": {
    "properties": {
      "postcode": {
        "type": "keyword",
        "fields": {
          "number": { "type": "integer", "ignore_malformed": true, "coerce": true }
        }
      }
    }
  }
}
