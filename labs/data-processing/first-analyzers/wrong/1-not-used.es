# Task 1
# @fails uses it for the title
PUT recipes
{
  "settings": {
    "analysis": {
      "analyzer": {
        "plain_words": { "tokenizer": "standard", "filter": ["lowercase", "asciifolding"] }
      }
    }
  },
  "mappings": { "properties": { "title": { "type": "text" } } }
}
