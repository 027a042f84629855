# Task 1
# The words score; the category only filters.
GET products/_search
{
  "query": {
    "bool": {
      "must": { "match": { "name": "Coffee" } },
      "filter": { "term": { "category": "Kitchen" } }
    }
  }
}

# Task 2
# Not true is more than false.
GET products/_search
{
  "query": {
    "bool": {
      "filter": { "range": { "price": { "gte": 50, "lte": 200 } } },
      "must_not": { "term": { "discontinued": true } }
    }
  }
}

# Task 3
# Either clause is enough.
GET products/_search
{
  "query": {
    "bool": {
      "should": [
        { "term": { "tags": "sale" } },
        { "range": { "discount_percent": { "gte": 25 } } }
      ]
    }
  }
}
