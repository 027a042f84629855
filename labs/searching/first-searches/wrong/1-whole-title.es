# Task 1
# @fails finds the right posts
GET blogs/_search
{
  "query": { "match": { "title.keyword": "Security" } }
}
