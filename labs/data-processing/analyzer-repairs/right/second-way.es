# Task 1
POST job-titles/_close

PUT job-titles/_settings
{
  "analysis": {
    "analyzer": { "titles": { "tokenizer": "standard", "filter": ["lowercase", "stop"] } }
  }
}

POST job-titles/_open

# Task 2
DELETE job-skills

PUT job-skills
{
  "settings": {
    "analysis": {
      "analyzer": { "default": { "tokenizer": "whitespace", "filter": ["lowercase"] } }
    }
  },
  "mappings": { "properties": { "skills": { "type": "text" } } }
}

# Task 3
PUT job-adverts/_mapping
{
  "properties": {
    "body": { "type": "text", "analyzer": "standard", "search_analyzer": "simple" }
  }
}
