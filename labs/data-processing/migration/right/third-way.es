# Task 1
PUT archive-public
{
  "mappings": { "properties": { "writer": { "type": "keyword" } } }
}

POST _reindex
{
  "source": { "index": "archive-v1", "query": { "term": { "status": "published" } } },
  "dest": { "index": "archive-public" },
  "script": {
    "source": """
      ctx._source.writer = ctx._source.remove('author');
      ctx._source.putIfAbsent('likes', 0);
    """
  }
}

# Task 2
POST _reindex
{
  "conflicts": "proceed",
  "source": { "index": "subscribers-import", "size": 1 },
  "dest": { "index": "subscribers", "op_type": "create" }
}

# Task 3
PUT archive-v2
{
  "settings": { "number_of_shards": 2 },
  "mappings": {
    "properties": {
      "author": { "type": "keyword" },
      "published": { "type": "date" },
      "title": { "type": "text", "analyzer": "english" }
    }
  }
}

POST _reindex
{
  "source": { "index": "archive-v1" },
  "dest": { "index": "archive-v2" }
}

POST _aliases
{
  "actions": [
    { "remove": { "index": "archive-v1", "alias": "archive" } },
    { "add": { "index": "archive-v2", "alias": "archive" } }
  ]
}
