# Task 3
# @fails splits at non-letters
PUT recipe-notes
{
  "settings": {
    "analysis": {
      "filter": { "units": { "type": "stop", "stopwords": ["tsp", "tbsp", "cup"] } },
      "analyzer": { "notes": { "tokenizer": "standard", "filter": ["lowercase", "units"] } }
    }
  },
  "mappings": { "properties": { "note": { "type": "text", "analyzer": "notes" } } }
}
