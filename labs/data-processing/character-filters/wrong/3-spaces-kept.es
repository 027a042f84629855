# Task 3
# @fails makes a token of each label
PUT tool-labels
{
  "settings": {
    "analysis": {
      "tokenizer": { "semicolons": { "type": "pattern", "pattern": ";" } },
      "analyzer": { "labels": { "tokenizer": "semicolons", "filter": ["lowercase"] } }
    }
  },
  "mappings": { "properties": { "labels": { "type": "text", "analyzer": "labels" } } }
}
