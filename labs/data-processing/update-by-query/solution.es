# Task 1
# Without the query, every product would change.
POST shop-north/_update_by_query
{
  "query": { "term": { "category": "Kitchen" } },
  "script": { "source": "ctx._source.price = ctx._source.price * 1.1" }
}

# Task 2
# A stock of exactly 10 is not low.
POST shop-south/_update_by_query
{
  "script": { "source": "ctx._source.low_stock = ctx._source.stock < 10" }
}

# Task 3
# The refresh lets the next request see the deletions.
POST shop-east/_delete_by_query?refresh=true
{
  "query": {
    "bool": { "filter": [{ "term": { "discontinued": true } }, { "term": { "stock": 0 } }] }
  }
}

POST shop-east/_update_by_query
{
  "query": {
    "bool": {
      "filter": { "term": { "discontinued": true } },
      "must_not": { "term": { "tags": "sale" } }
    }
  },
  "script": { "source": "ctx._source.tags.add('sale')" }
}
