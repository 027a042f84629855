# Task 1
GET products/_search
{
  "query": { "query_string": { "query": "category:Kitchen AND name:coffee" } }
}

# Task 2
GET products/_search
{
  "query": {
    "bool": {
      "must_not": [
        { "term": { "discontinued": true } },
        { "range": { "price": { "lt": 50 } } },
        { "range": { "price": { "gt": 200 } } }
      ]
    }
  }
}

# Task 3
GET products/_search
{
  "query": { "query_string": { "query": "tags:sale OR discount_percent:>=25" } }
}
