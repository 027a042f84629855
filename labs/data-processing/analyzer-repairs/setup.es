PUT job-titles
{
  "settings": {
    "analysis": {
      "analyzer": { "titles": { "tokenizer": "standard", "filter": ["stop", "lowercase"] } }
    }
  },
  "mappings": { "properties": { "title": { "type": "text", "analyzer": "titles" } } }
}

PUT job-skills
{
  "settings": {
    "analysis": {
      "analyzer": { "skills": { "tokenizer": "whitespace", "filter": ["lowercase"] } }
    }
  },
  "mappings": { "properties": { "skills": { "type": "text" } } }
}

PUT job-adverts
{
  "mappings": {
    "properties": {
      "body": { "type": "text", "analyzer": "standard", "search_analyzer": "whitespace" }
    }
  }
}

PUT job-adverts/_doc/1
{
  "body": "Night Baker wanted"
}

PUT job-adverts/_doc/2
{
  "body": "Driver wanted"
}
