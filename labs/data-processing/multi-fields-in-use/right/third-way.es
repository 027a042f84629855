# Task 1
GET trail-reports/_search
{
  "query": {
    "multi_match": { "query": "flooding", "type": "most_fields", "fields": ["summary*"] }
  }
}

# Task 2
PUT trail-reports/_mapping
{
  "properties": { "trail": { "type": "text", "fields": { "raw": { "type": "keyword" } } } }
}

POST trail-reports/_update_by_query?refresh=true
{
  "query": { "match_all": {} }
}

# Task 3
PUT trail-names
{
  "settings": {
    "analysis": {
      "normalizer": { "caseless": { "type": "custom", "filter": ["lowercase"] } },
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
          "sort": { "type": "keyword", "normalizer": "caseless" },
          "length": { "type": "token_count", "analyzer": "folded" }
        }
      }
    }
  }
}
