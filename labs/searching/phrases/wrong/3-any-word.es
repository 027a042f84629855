# Task 3
# @fails completes the last word
GET blogs/_search
{
  "query": { "match_bool_prefix": { "title": "log re" } }
}
