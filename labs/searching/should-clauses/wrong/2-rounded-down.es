# Task 2
# @fails meets two of the three
GET places/_search
{
  "query": {
    "bool": {
      "should": [
        { "range": { "rating": { "gte": 4.5 } } },
        { "term": { "price_level": 1 } },
        { "match": { "description": "terrace" } }
      ],
      "minimum_should_match": "66%"
    }
  }
}
