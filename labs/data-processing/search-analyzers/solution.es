# Task 1
# Documents are analyzed plainly, and queries are expanded.
PUT furniture
{
  "settings": {
    "analysis": {
      "filter": {
        "seats": { "type": "synonym_graph", "synonyms": ["sofa, couch, settee"] }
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
# Prefixes for documents, whole words for queries.
PUT furniture-suggest
{
  "settings": {
    "analysis": {
      "filter": { "starts": { "type": "edge_ngram", "min_gram": 2, "max_gram": 10 } },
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
# The value stays one token.
PUT furniture-makers
{
  "settings": {
    "analysis": { "normalizer": { "folded": { "filter": ["lowercase", "asciifolding"] } } }
  },
  "mappings": { "properties": { "maker": { "type": "keyword", "normalizer": "folded" } } }
}
