# Task 1
# The mapping must be there before the first document.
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
      if (ctx._source.likes == null) ctx._source.likes = 0;
    """
  }
}

# Task 2
# Conflicts are expected here.
POST _reindex
{
  "conflicts": "proceed",
  "source": { "index": "subscribers-import" },
  "dest": { "index": "subscribers", "op_type": "create" }
}

# Task 3
# In earnest, copy the rest of the old mapping too.
PUT archive-v2
{
  "settings": { "number_of_shards": 2 },
  "mappings": { "properties": { "title": { "type": "text", "analyzer": "english" } } }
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
