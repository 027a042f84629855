# Task 1
GET products/_search
{
  "query": { "multi_match": { "query": "lamp", "fields": ["name", "description"] } },
  "highlight": {
    "number_of_fragments": 0,
    "pre_tags": ["<b>"],
    "post_tags": ["</b>"],
    "fields": { "name": {}, "description": { "pre_tags": ["<i>"], "post_tags": ["</i>"] } }
  }
}

# Task 2
GET products/_search
{
  "query": { "match": { "name": "Portable" } },
  "highlight": {
    "fields": { "description": { "require_field_match": false, "number_of_fragments": 0 } }
  }
}

# Task 3
GET orders/_search
{
  "query": {
    "bool": {
      "filter": { "range": { "total": { "gte": 200 } } },
      "must": {
        "nested": {
          "path": "items",
          "query": { "match": { "items.name": "Lamp" } },
          "inner_hits": {
            "highlight": { "fields": { "items.name": { "number_of_fragments": 0 } } }
          }
        }
      }
    }
  }
}
