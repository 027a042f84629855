# Task 2
# @fails allows one word between
GET blogs/_search
{
  "query": { "match_phrase": { "content": { "query": "rolling upgrade" } } }
}
