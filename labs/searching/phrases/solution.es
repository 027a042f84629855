# Task 1
# "The allocation of each shard" has both words, but not the phrase.
GET blogs/_search
{
  "query": { "match_phrase": { "content": "shard allocation" } }
}

# Task 2
# Finds "rolling upgrade" and "rolling cluster upgrade".
GET blogs/_search
{
  "query": { "match_phrase": { "content": { "query": "rolling upgrade", "slop": 1 } } }
}

# Task 3
# Only the last word is a prefix.
GET blogs/_search
{
  "query": { "match_phrase_prefix": { "title": "log re" } }
}
