# Task 1
PUT tool-reviews
{
  "settings": {
    "analysis": {
      "analyzer": {
        "html": {
          "char_filter": "html_strip",
          "tokenizer": "standard",
          "filter": ["lowercase"]
        }
      }
    }
  },
  "mappings": { "properties": { "body": { "type": "text", "analyzer": "html" } } }
}

# Task 2
PUT tool-parts
{
  "settings": {
    "analysis": {
      "char_filter": { "no_hyphens": { "type": "mapping", "mappings": ["-=>"] } },
      "analyzer": {
        "parts": {
          "char_filter": ["no_hyphens"],
          "tokenizer": "standard",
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
      "tokenizer": { "semicolons": { "type": "char_group", "tokenize_on_chars": [";"] } },
      "analyzer": {
        "labels": { "tokenizer": "semicolons", "filter": ["trim", "lowercase"] }
      }
    }
  },
  "mappings": { "properties": { "labels": { "type": "text", "analyzer": "labels" } } }
}
