# Task 1
# @fails highlights both fields
GET products/_search
{
  "query": { "multi_match": { "query": "lamp", "fields": ["name"] } },
  "highlight": {
    "number_of_fragments": 0,
    "fields": {
      "name": { "pre_tags": ["<b>"], "post_tags": ["</b>"] },
      "description": { "pre_tags": ["<i>"], "post_tags": ["</i>"] }
    }
  }
}
