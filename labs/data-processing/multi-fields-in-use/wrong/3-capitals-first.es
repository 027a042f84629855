# Task 3
# @fails sorts without regard to case
PUT trail-names
{
  "settings": {
    "analysis": {
      "analyzer": {
        "folded": { "tokenizer": "standard", "filter": ["lowercase", "asciifolding"] }
      }
    }
  },
  "mappings": {
    "properties": {
      "name": {
        "type": "text",
        "analyzer": "folded",
        "fields": {
          "sort": { "type": "keyword" },
          "length": { "type": "token_count", "analyzer": "folded" }
        }
      }
    }
  }
}
