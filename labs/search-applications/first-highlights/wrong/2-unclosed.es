# Task 2
# @fails uses the tags
GET blogs/_search
{
  "query": { "match": { "title": "Security" } },
  "highlight": {
    "pre_tags": ["<mark>"],
    "post_tags": ["<mark>"],
    "fields": { "title": {} }
  }
}
