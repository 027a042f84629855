# Task 1
# @fails removes stop words in any case
PUT job-titles
{
  "settings": {
    "analysis": {
      "analyzer": { "titles": { "tokenizer": "standard", "filter": ["lowercase", "stop"] } }
    }
  },
  "mappings": { "properties": { "title": { "type": "text", "analyzer": "titles" } } }
}
