# Task 1
PUT library-books
{"settings":{"index.number_of_shards":2,"index":{"number_of_replicas":"0"}},"mappings":{"properties":{"title":{"type":"search_as_you_type"},"isbn":{"type":"keyword"},"pages":{"type":"integer"},"published":{"type":"date","format":"yyyy-MM-dd"}}}}

# Task 2
# Dynamic settings change in place.
PUT loans/_settings
{
  "number_of_replicas": 2,
  "refresh_interval": "30s"
}

# Task 3
# The old fields stay as they are.
PUT loans/_mapping
{
  "properties": { "renewed": { "type": "boolean" }, "branch": { "type": "keyword" } }
}
