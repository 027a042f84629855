# Task 1
# Without the minimum, every place in Lisbon would match.
GET places/_search
{
  "query": {
    "bool": {
      "filter": { "term": { "city": "Lisbon" } },
      "should": [{ "term": { "kind": "bar" } }, { "term": { "open_late": true } }],
      "minimum_should_match": 1
    }
  }
}

# Task 2
# Any two will do.
GET places/_search
{
  "query": {
    "bool": {
      "should": [
        { "range": { "rating": { "gte": 4.5 } } },
        { "term": { "price_level": 1 } },
        { "match": { "description": "terrace" } }
      ],
      "minimum_should_match": 2
    }
  }
}

# Task 3
# The `should` clause is a bonus.
GET places/_search
{
  "query": {
    "bool": {
      "must": { "match": { "description": "garden river" } },
      "should": { "term": { "kind": "cafe" } }
    }
  }
}
