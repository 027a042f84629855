# Task 1
# Each field analyzes the query in its own way.
GET trail-reports/_search
{
  "query": {
    "multi_match": {
      "query": "flooding",
      "type": "most_fields",
      "fields": ["summary", "summary.stemmed"]
    }
  }
}

# Task 2
# The field's own type must be repeated.
PUT trail-reports/_mapping
{
  "properties": { "trail": { "type": "text", "fields": { "raw": { "type": "keyword" } } } }
}

POST trail-reports/_update_by_query

# Task 3
# Three views of one value.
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
          "sort": { "type": "keyword", "normalizer": "lowercase" },
          "length": { "type": "token_count", "analyzer": "folded" }
        }
      }
    }
  }
}
