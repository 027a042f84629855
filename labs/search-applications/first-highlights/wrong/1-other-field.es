# Task 1
# @fails highlights the word
GET blogs/_search
{
  "query": { "match": { "content": "Backup" } },
  "highlight": { "fields": { "title": {} } }
}
