# Task 2
# @fails finds the right posts
GET blogs/_search
{
  "query": { "term": { "category": "user stories" } }
}
