# Task 1
# Defining an analyzer and using it are two steps.
PUT recipes
{
  "settings": {
    "analysis": {
      "analyzer": {
        "plain_words": { "tokenizer": "standard", "filter": ["lowercase", "asciifolding"] }
      }
    }
  },
  "mappings": { "properties": { "title": { "type": "text", "analyzer": "plain_words" } } }
}

# Task 2
# Lower case, then stop words, then stems.
PUT recipe-steps
{
  "settings": {
    "analysis": {
      "analyzer": {
        "steps": { "tokenizer": "standard", "filter": ["lowercase", "stop", "porter_stem"] }
      }
    }
  },
  "mappings": { "properties": { "step": { "type": "text", "analyzer": "steps" } } }
}

# Task 3
# A list of your own replaces the English one.
PUT recipe-notes
{
  "settings": {
    "analysis": {
      "filter": { "units": { "type": "stop", "stopwords": ["tsp", "tbsp", "cup"] } },
      "analyzer": { "notes": { "tokenizer": "letter", "filter": ["lowercase", "units"] } }
    }
  },
  "mappings": { "properties": { "note": { "type": "text", "analyzer": "notes" } } }
}
