# Task 1
# The destination is created by the first write.
POST _reindex
{
  "source": { "index": "products" },
  "dest": { "index": "products-backup" }
}

# Task 2
# Which documents, and which of their fields.
POST _reindex
{
  "source": {
    "index": "products",
    "query": { "term": { "category": "Outdoor" } },
    "_source": ["sku", "name", "price"]
  },
  "dest": { "index": "products-outdoor" }
}

# Task 3
# Assigning to a new key adds the field.
POST _reindex
{
  "source": { "index": "products" },
  "dest": { "index": "products-planned" },
  "script": { "source": "ctx._source.reorder_level = 10" }
}
