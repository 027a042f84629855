# Task 1
POST shop-north/_update_by_query
{
  "query": { "term": { "category": "Kitchen" } },
  "script": { "source": "ctx._source.price = ctx._source.price * 110 / 100.0" }
}

# Task 2
POST shop-south/_update_by_query
{
  "script": { "source": "ctx._source.low_stock = ctx._source.stock <= 9 ? true : false" }
}

# Task 3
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
  "script": { "source": "ctx._source.tags.add(params.tag)", "params": { "tag": "sale" } }
}
