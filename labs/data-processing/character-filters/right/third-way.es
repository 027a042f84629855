# Task 1
PUT tool-reviews
{
  "settings": {
    "analysis": {
      "analyzer": {
        "default": {
          "char_filter": ["html_strip"],
          "tokenizer": "standard",
          "filter": ["lowercase"]
        }
      }
    }
  },
  "mappings": { "properties": { "body": { "type": "text" } } }
}

# Task 2
PUT tool-parts
{
  "settings": {
    "analysis": {
      "char_filter": {
        "no_hyphens": {
          "type": "pattern_replace",
          "pattern": "[^A-Za-z0-9]",
          "replacement": ""
        }
      },
      "analyzer": {
        "parts": {
          "char_filter": ["no_hyphens"],
          "tokenizer": "keyword",
          "filter": ["lowercase"]
        }
      }
    }
  },
  "mappings": { "properties": { "part": { "type": "text", "analyzer": "parts" } } }
}

# Task 3
PUT tool-labels
{
  "settings": {
    "analysis": {
      "tokenizer": { "semicolons": { "type": "pattern", "pattern": " *; *" } },
      "analyzer": { "labels": { "tokenizer": "semicolons", "filter": ["lowercase"] } }
    }
  },
  "mappings": { "properties": { "labels": { "type": "text", "analyzer": "labels" } } }
}
