# Task 1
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
  "mappings": {
    "properties": {
      "name": { "type": "text", "analyzer": "standard", "search_analyzer": "with_synonyms" }
    }
  }
}

# Task 2
PUT furniture-suggest
{
  "settings": {
    "analysis": {
      "tokenizer": {
        "starts": {
          "type": "edge_ngram",
          "min_gram": 2,
          "max_gram": 10,
          "token_chars": ["letter"]
        }
      },
      "analyzer": { "prefixes": { "tokenizer": "starts", "filter": ["lowercase"] } }
    }
  },
  "mappings": {
    "properties": {
      "name": { "type": "text", "analyzer": "prefixes", "search_analyzer": "simple" }
    }
  }
}

# Task 3
PUT furniture-makers
{
  "settings": {
    "analysis": {
      "normalizer": {
        "folded": { "type": "custom", "filter": ["asciifolding", "uppercase"] }
      }
    }
  },
  "mappings": { "properties": { "maker": { "type": "keyword", "normalizer": "folded" } } }
}
