# Task 1
PUT recipes
{
  "settings": {
    "analysis": {
      "analyzer": {
        "plain_words": { "tokenizer": "standard", "filter": ["asciifolding", "lowercase"] }
      }
    }
  },
  "mappings": { "properties": { "title": { "type": "text", "analyzer": "plain_words" } } }
}

# Task 2
PUT recipe-steps
{
  "settings": {
    "analysis": {
      "analyzer": {
        "steps": { "tokenizer": "standard", "filter": ["lowercase", "stop", "stems"] }
      },
      "filter": { "stems": { "type": "stemmer", "language": "english" } }
    }
  },
  "mappings": { "properties": { "step": { "type": "text", "analyzer": "steps" } } }
}

# Task 3
PUT recipe-notes
{
  "settings": {
    "analysis": {
      "filter": { "units": { "type": "stop", "stopwords": ["tsp", "tbsp", "cup"] } },
      "analyzer": { "notes": { "tokenizer": "lowercase", "filter": ["units"] } }
    }
  },
  "mappings": { "properties": { "note": { "type": "text", "analyzer": "notes" } } }
}
