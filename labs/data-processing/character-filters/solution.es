# Task 1
# Character filters, then the tokenizer, then token filters.
PUT tool-reviews
{
  "settings": {
    "analysis": {
      "analyzer": {
        "html": {
          "char_filter": ["html_strip"],
          "tokenizer": "standard",
          "filter": ["lowercase"]
        }
      }
    }
  },
  "mappings": { "properties": { "body": { "type": "text", "analyzer": "html" } } }
}

# Task 2
# Every hyphen is replaced with nothing.
PUT tool-parts
{
  "settings": {
    "analysis": {
      "char_filter": { "no_hyphens": { "type": "pattern_replace", "pattern": "-" } },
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
# Split, trim, lower.
PUT tool-labels
{
  "settings": {
    "analysis": {
      "tokenizer": { "semicolons": { "type": "pattern", "pattern": ";" } },
      "analyzer": {
        "labels": { "tokenizer": "semicolons", "filter": ["trim", "lowercase"] }
      }
    }
  },
  "mappings": { "properties": { "labels": { "type": "text", "analyzer": "labels" } } }
}
