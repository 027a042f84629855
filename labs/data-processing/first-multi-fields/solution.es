# Task 1
# The most common pair of all.
PUT podcasts
{
  "mappings": {
    "properties": { "name": { "type": "text", "fields": { "raw": { "type": "keyword" } } } }
  }
}

# Task 2
# `standard` is the default.
PUT episodes
{
  "mappings": {
    "properties": {
      "title": {
        "type": "text",
        "fields": {
          "english": { "type": "text", "analyzer": "english" },
          "exact": { "type": "keyword" }
        }
      }
    }
  }
}

# Task 3
# Only the numeric view skips what it cannot read.
PUT listeners
{
  "mappings": {
    "properties": {
      "postcode": {
        "type": "keyword",
        "fields": { "number": { "type": "integer", "ignore_malformed": true } }
      }
    }
  }
}
