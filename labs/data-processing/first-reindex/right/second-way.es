# Task 1
POST _reindex
{
  "source": { "index": "products" },
  "dest": { "index": "products-backup", "op_type": "create" }
}

# Task 2
POST _reindex
{
  "source": {
    "index": "products",
    "query": { "match": { "category": "Outdoor" } },
    "_source": ["sku", "name", "price"]
  },
  "dest": { "index": "products-outdoor" }
}

# Task 3
POST _reindex
{
  "source": { "index": "products" },
  "dest": { "index": "products-planned" },
  "script": {
    "source": "ctx._source.reorder_level = params.level",
    "params": { "level": 10 }
  }
}
