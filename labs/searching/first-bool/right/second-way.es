# Task 1
GET products/_search
{
  "query": {
    "bool": {
      "must": [{ "match": { "category": "Kitchen" } }, { "match": { "name": "coffee" } }]
    }
  }
}

# Task 2
GET products/_search
{
  "query": {
    "bool": {
      "must": { "range": { "price": { "gte": 50, "lte": 200 } } },
      "must_not": { "term": { "discontinued": "true" } }
    }
  }
}

# Task 3
GET products/_search
{
  "query": {
    "bool": {
      "minimum_should_match": 1,
      "should": [
        { "term": { "tags": "sale" } },
        { "range": { "discount_percent": { "gte": 25 } } }
      ]
    }
  }
}
