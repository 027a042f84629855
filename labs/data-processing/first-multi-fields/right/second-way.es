# Task 1
PUT podcasts
{
  "mappings": {
    "properties": {
      "name": {
        "type": "text",
        "fields": { "raw": { "type": "keyword", "ignore_above": 256 } }
      }
    }
  }
}

# Task 2
PUT episodes
{
  "mappings": {
    "properties": {
      "title": {
        "type": "text",
        "analyzer": "standard",
        "fields": {
          "english": { "type": "text", "analyzer": "english" },
          "exact": { "type": "keyword" }
        }
      }
    }
  }
}

# Task 3
PUT listeners
{
  "settings": { "index.mapping.ignore_malformed": true },
  "mappings": {
    "properties": {
      "postcode": { "type": "keyword", "fields": { "number": { "type": "integer" } } }
    }
  }
}
