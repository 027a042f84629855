# Task 1
GET places/_search
{
  "query": {
    "bool": {
      "must": [
        { "term": { "city": "Lisbon" } },
        {
          "bool": {
            "should": [{ "term": { "kind": "bar" } }, { "term": { "open_late": true } }]
          }
        }
      ]
    }
  }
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
      "minimum_should_match": "-1"
    }
  }
}

# Task 3
GET places/_search
{
  "query": {
    "bool": {
      "must": { "match": { "description": "garden river" } },
      "should": { "term": { "kind": { "value": "cafe", "boost": 5 } } }
    }
  }
}
