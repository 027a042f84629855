# Task 1
GET blogs/_search
{
  "query": { "query_string": { "query": "content:\"shard allocation\"" } }
}

# Task 2
GET blogs/_search
{
  "query": {
    "query_string": { "default_field": "content", "query": "\"rolling upgrade\"~1" }
  }
}

# Task 3
GET blogs/_search
{
  "query": {
    "multi_match": { "query": "log re", "type": "phrase_prefix", "fields": ["title"] }
  }
}
