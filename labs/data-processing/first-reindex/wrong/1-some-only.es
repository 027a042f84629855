# Task 1
# @fails copies every document
POST _reindex
{
  "max_docs": 100,
  "source": { "index": "products" },
  "dest": { "index": "products-backup" }
}
