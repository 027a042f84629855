# Task 1
GET blogs/_search
{
  "query": { "match": { "content": "Backup" } },
  "highlight": {
    "fields": [{ "content": { "pre_tags": ["<em>"], "post_tags": ["</em>"] } }]
  }
}

# Task 2
GET blogs/_search
{
  "query": { "match": { "title": "security" } },
  "highlight": {
    "fields": { "title": { "pre_tags": ["<mark>"], "post_tags": ["</mark>"] } }
  }
}

# Task 3
GET blogs/_search
{
  "query": { "match": { "content": "Dashboard" } },
  "highlight": { "number_of_fragments": 0, "fields": { "content": {} } }
}
