# Task 1
# @fails finds all three words
PUT furniture
{
  "settings": {
    "analysis": {
      "filter": {
        "seats": {
          "type": "synonym_graph",
          "synonyms": ["sofa, couch, settee"],
          "expand": false
        }
      },
      "analyzer": {
        "with_synonyms": { "tokenizer": "standard", "filter": ["lowercase", "seats"] }
      }
    }
  },
  "mappings": {
    "properties": {
      "name": { "type": "text", "analyzer": "standard", "search_analyzer": "with_synonyms" }
    }
  }
}
