# Task 1
# @fails indexes no synonyms
PUT furniture
{
  "settings": {
    "analysis": {
      "filter": { "seats": { "type": "synonym", "synonyms": ["sofa, couch, settee"] } },
      "analyzer": {
        "with_synonyms": { "tokenizer": "standard", "filter": ["lowercase", "seats"] }
      }
    }
  },
  "mappings": { "properties": { "name": { "type": "text", "analyzer": "with_synonyms" } } }
}
