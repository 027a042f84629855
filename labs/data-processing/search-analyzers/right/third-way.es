# Task 1
PUT furniture
{
  "settings": {
    "analysis": {
      "filter": {
        "seats": {
          "type": "synonym_graph",
          "synonyms": ["sofa,couch", "couch,settee", "settee,sofa"]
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

# Task 2
PUT furniture-suggest
{
  "settings": {
    "analysis": {
      "filter": {
        "starts": {
          "type": "edge_ngram",
          "min_gram": 2,
          "max_gram": 10,
          "preserve_original": true
        }
      },
      "analyzer": {
        "prefixes": { "tokenizer": "standard", "filter": ["lowercase", "starts"] }
      }
    }
  },
  "mappings": {
    "properties": {
      "name": { "type": "text", "analyzer": "prefixes", "search_analyzer": "standard" }
    }
  }
}

# Task 3
PUT furniture-makers
{
  "settings": {
    "analysis": {
      "normalizer": { "folded": { "filter": ["trim", "asciifolding", "lowercase"] } }
    }
  },
  "mappings": { "properties": { "maker": { "type": "keyword", "normalizer": "folded" } } }
}
