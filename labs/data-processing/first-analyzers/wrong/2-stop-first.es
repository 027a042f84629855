# Task 2
# @fails drops stop words and stems the rest
PUT recipe-steps
{
  "settings": {
    "analysis": {
      "analyzer": {
        "steps": { "tokenizer": "standard", "filter": ["stop", "lowercase", "porter_stem"] }
      }
    }
  },
  "mappings": { "properties": { "step": { "type": "text", "analyzer": "steps" } } }
}
