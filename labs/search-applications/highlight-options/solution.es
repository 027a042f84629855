# Task 1
# One shared option, and tags for each field.
GET products/_search
{
  "query": { "multi_match": { "query": "lamp", "fields": ["name", "description"] } },
  "highlight": {
    "number_of_fragments": 0,
    "fields": {
      "name": { "pre_tags": ["<b>"], "post_tags": ["</b>"] },
      "description": { "pre_tags": ["<i>"], "post_tags": ["</i>"] }
    }
  }
}

# Task 2
# The query and the highlight use different fields.
GET products/_search
{
  "query": { "match": { "name": "Portable" } },
  "highlight": {
    "require_field_match": false,
    "fields": { "description": { "number_of_fragments": 0 } }
  }
}

# Task 3
# The highlight is inside the nested query.
GET orders/_search
{
  "query": {
    "bool": {
      "filter": { "range": { "total": { "gte": 200 } } },
      "must": {
        "nested": {
          "path": "items",
          "query": { "match": { "items.name": "Lamp" } },
          "inner_hits": { "highlight": { "fields": { "items.name": {} } } }
        }
      }
    }
  }
}
