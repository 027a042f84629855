# Task 1
GET products/_search
{
  "query": {
    "bool": {
      "should": [{ "match": { "name": "lamp" } }, { "match": { "description": "lamp" } }]
    }
  },
  "highlight": {
    "number_of_fragments": 0,
    "fields": {
      "name": { "pre_tags": ["<b>"], "post_tags": ["</b>"] },
      "description": { "pre_tags": ["<i>"], "post_tags": ["</i>"] }
    }
  }
}

# Task 2
GET products/_search
{
  "query": { "match": { "name": "Portable" } },
  "highlight": {
    "highlight_query": { "match": { "description": "portable" } },
    "fields": { "description": { "number_of_fragments": 0 } }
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
            "name": "lamps",
            "_source": false,
            "highlight": { "fields": { "items.name": {} } }
          }
        }
      }
    }
  }
}
