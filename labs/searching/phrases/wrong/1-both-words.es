# Task 1
# @fails finds the phrase
GET blogs/_search
{
  "query": { "match": { "content": { "query": "shard allocation", "operator": "and" } } }
}
