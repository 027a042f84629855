# Task 1
POST _reindex
{
  "source": { "index": "products", "query": { "match_all": {} } },
  "dest": { "index": "products-backup" }
}

# Task 2
POST _reindex
{
  "source": { "index": "products", "query": { "term": { "category": "Outdoor" } } },
  "script": {
    "source": "ctx._source = ['sku': ctx._source.sku, 'name': ctx._source.name, 'price': ctx._source.price]"
  },
  "dest": { "index": "products-outdoor" }
}

# Task 3
PUT _ingest/pipeline/add-reorder-level
{
  "processors": [{ "set": { "field": "reorder_level", "value": 10 } }]
}

POST _reindex
{
  "source": { "index": "products" },
  "dest": { "index": "products-planned", "pipeline": "add-reorder-level" }
}
