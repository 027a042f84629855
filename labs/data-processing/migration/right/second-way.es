# Task 1
PUT archive-public
{
  "mappings": { "properties": { "writer": { "type": "keyword" } } }
}

PUT _ingest/pipeline/to-public
{
  "processors": [
    { "rename": { "field": "author", "target_field": "writer" } },
    { "set": { "field": "likes", "value": 0, "override": false } }
  ]
}

POST _reindex
{
  "source": { "index": "archive-v1", "query": { "match": { "status": "published" } } },
  "dest": { "index": "archive-public", "pipeline": "to-public" }
}

# Task 2
POST _reindex?refresh=true
{
  "conflicts": "proceed",
  "source": { "index": "subscribers-import" },
  "dest": { "index": "subscribers", "op_type": "create" }
}

# Task 3
PUT archive-v2
{
  "settings": { "number_of_shards": 2 },
  "mappings": { "properties": { "title": { "type": "text", "analyzer": "english" } } }
}

POST _reindex
{
  "source": { "index": "archive" },
  "dest": { "index": "archive-v2" }
}

POST _aliases
{
  "actions": [
    { "remove": { "index": "archive-v1", "alias": "archive" } },
    { "add": { "index": "archive-v2", "alias": "archive" } }
  ]
}
