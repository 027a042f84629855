# Task 1
PUT recipes
{
  "settings": {
    "analysis": {
      "analyzer": {
        "plain_words": {
          "type": "custom",
          "tokenizer": "standard",
          "filter": ["lowercase", "asciifolding"]
        }
      }
    }
  },
  "mappings": { "properties": { "title": { "type": "text", "analyzer": "plain_words" } } }
}

# Task 2
PUT recipe-steps
{
  "mappings": { "properties": { "step": { "type": "text", "analyzer": "english" } } }
}

# Task 3
PUT recipe-notes
{
  "settings": {
    "analysis": {
      "filter": { "units": { "type": "stop", "stopwords": ["tsp", "tbsp", "cup"] } },
      "analyzer": { "notes": { "type": "stop", "stopwords": ["cup", "tsp", "tbsp"] } }
    }
  },
  "mappings": { "properties": { "note": { "type": "text", "analyzer": "notes" } } }
}
