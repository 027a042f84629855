# Task 2
# @fails keeps the signs
PUT job-skills/_mapping
{
  "properties": { "skills": { "type": "text", "analyzer": "skills" } }
}
