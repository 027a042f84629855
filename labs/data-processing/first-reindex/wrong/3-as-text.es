# Task 3
# @fails adds the field
POST _reindex
{
  "source": { "index": "products" },
  "dest": { "index": "products-planned" },
  "script": { "source": "ctx._source.reorder_level = '10'" }
}
