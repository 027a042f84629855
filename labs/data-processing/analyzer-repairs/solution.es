# Task 1
# The index is empty, so it is simplest to start again.
DELETE job-titles

PUT job-titles
{
  "settings": {
    "analysis": {
      "analyzer": { "titles": { "tokenizer": "standard", "filter": ["lowercase", "stop"] } }
    }
  },
  "mappings": { "properties": { "title": { "type": "text", "analyzer": "titles" } } }
}

# Task 2
# The field now names the analyzer.
DELETE job-skills

PUT job-skills
{
  "settings": {
    "analysis": {
      "analyzer": { "skills": { "tokenizer": "whitespace", "filter": ["lowercase"] } }
    }
  },
  "mappings": { "properties": { "skills": { "type": "text", "analyzer": "skills" } } }
}

# Task 3
# Queries are now analyzed as documents are.
PUT job-adverts/_mapping
{
  "properties": {
    "body": { "type": "text", "analyzer": "standard", "search_analyzer": "standard" }
  }
}
