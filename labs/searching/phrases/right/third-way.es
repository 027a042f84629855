# Task 1
GET blogs/_search
{
  "query": {
    "multi_match": { "query": "Shard Allocation", "type": "phrase", "fields": ["content"] }
  }
}

# Task 2
GET blogs/_search
{
  "query": {
    "multi_match": {
      "query": "rolling upgrade",
      "type": "phrase",
      "slop": 1,
      "fields": ["content"]
    }
  }
}

# Task 3
GET blogs/_search
{
  "query": {
    "match_phrase_prefix": { "title": { "query": "Log re", "max_expansions": 20 } }
  }
}
