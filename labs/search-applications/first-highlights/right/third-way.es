# Task 1
GET blogs/_search
{
  "query": { "term": { "content": "backup" } },
  "highlight": { "fields": { "content": {} } }
}

# Task 2
GET blogs/_search
{
  "query": { "match": { "title": "Security" } },
  "highlight": {
    "pre_tags": ["<mark>"],
    "post_tags": ["</mark>"],
    "fields": { "title": { "number_of_fragments": 0 } }
  }
}

# Task 3
GET blogs/_search
{
  "query": { "match": { "content": "Dashboard" } },
  "highlight": { "fields": { "content": { "number_of_fragments": 0, "type": "plain" } } }
}
