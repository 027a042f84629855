# Task 1
GET places/_search
{
  "query": { "query_string": { "query": "city:Lisbon AND (kind:bar OR open_late:true)" } }
}

# Task 2
GET places/_search
{
  "query": {
    "bool": {
      "should": [
        { "range": { "rating": { "gte": 4.5 } } },
        { "term": { "price_level": 1 } },
        { "match": { "description": "terrace" } }
      ],
      "minimum_should_match": "67%"
    }
  }
}

# Task 3
GET places/_search
{
  "query": {
    "function_score": {
      "query": { "match": { "description": "river garden" } },
      "functions": [{ "filter": { "term": { "kind": "cafe" } }, "weight": 2 }]
    }
  }
}
