# Task 3
# @fails finds the right posts
GET blogs/_search
{
  "query": { "match": { "content": { "query": "disk upgrade" } } }
}
