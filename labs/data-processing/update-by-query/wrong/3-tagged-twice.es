# Task 3
# @fails tags the others once
POST shop-east/_delete_by_query?refresh=true
{
  "query": {
    "bool": { "filter": [{ "term": { "discontinued": true } }, { "term": { "stock": 0 } }] }
  }
}

POST shop-east/_update_by_query
{
  "query": { "bool": { "filter": { "term": { "discontinued": true } } } },
  "script": { "source": "ctx._source.tags.add('sale')" }
}
