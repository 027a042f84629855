# Task 2
# @fails copies three fields
POST _reindex
{
  "source": { "index": "products", "query": { "term": { "category": "Outdoor" } } },
  "dest": { "index": "products-outdoor" }
}
