# Task 2
# @fails finds only the right word by ten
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
  "mappings": { "properties": { "name": { "type": "text", "analyzer": "prefixes" } } }
}
