# Task 3
# @fails ignores case and accents
PUT furniture-makers
{
  "settings": {
    "analysis": { "normalizer": { "folded": { "filter": ["lowercase", "asciifolding"] } } }
  },
  "mappings": {
    "properties": { "maker": { "type": "keyword", "normalizer": "lowercase" } }
  }
}
