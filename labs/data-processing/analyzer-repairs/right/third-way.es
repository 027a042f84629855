# Task 1
DELETE job-titles

PUT job-titles
{
  "settings": {
    "analysis": {
      "analyzer": { "titles": { "type": "standard", "stopwords": "_english_" } }
    }
  },
  "mappings": { "properties": { "title": { "type": "text", "analyzer": "titles" } } }
}

# Task 2
DELETE job-skills

PUT job-skills
{
  "settings": {
    "analysis": {
      "analyzer": {
        "skills": { "type": "custom", "tokenizer": "whitespace", "filter": ["lowercase"] }
      }
    }
  },
  "mappings": { "properties": { "skills": { "type": "text", "analyzer": "skills" } } }
}

# Task 3
POST job-adverts/_mapping
{
  "properties": {
    "body": { "type": "text", "analyzer": "standard", "search_analyzer": "standard" }
  }
}
