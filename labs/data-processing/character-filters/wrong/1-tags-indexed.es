# Task 1
# @fails indexes only the words
PUT tool-reviews
{
  "settings": {
    "analysis": {
      "analyzer": { "html": { "tokenizer": "standard", "filter": ["lowercase"] } }
    }
  },
  "mappings": { "properties": { "body": { "type": "text", "analyzer": "html" } } }
}
