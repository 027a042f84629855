# Task 2
# @fails finds it without hyphens
PUT tool-parts
{
  "settings": {
    "analysis": {
      "char_filter": {
        "no_hyphens": { "type": "pattern_replace", "pattern": "-", "replacement": " " }
      },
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
