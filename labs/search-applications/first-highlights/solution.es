# Task 1
# The query decides what is marked.
GET blogs/_search
{
  "query": { "match": { "content": "Backup" } },
  "highlight": { "fields": { "content": {} } }
}

# Task 2
# Both tags are needed.
GET blogs/_search
{
  "query": { "match": { "title": "Security" } },
  "highlight": {
    "pre_tags": ["<mark>"],
    "post_tags": ["</mark>"],
    "fields": { "title": {} }
  }
}

# Task 3
# Zero fragments means the whole field.
GET blogs/_search
{
  "query": { "match": { "content": "Dashboard" } },
  "highlight": { "fields": { "content": { "number_of_fragments": 0 } } }
}
