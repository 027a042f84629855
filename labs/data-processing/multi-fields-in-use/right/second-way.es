# Task 1
GET trail-reports/_search
{
  "query": {
    "bool": {
      "must": { "match": { "summary.stemmed": "flooding" } },
      "should": { "match": { "summary": "flooding" } }
    }
  }
}

# Task 2
PUT trail-reports/_mapping
{
  "properties": { "trail": { "type": "text", "fields": { "raw": { "type": "keyword" } } } }
}

POST trail-reports/_update_by_query?conflicts=proceed
{
  "query": { "bool": { "must_not": { "exists": { "field": "trail.raw" } } } }
}

# Task 3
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
          "length": { "type": "token_count", "analyzer": "standard" }
        }
      }
    }
  }
}
