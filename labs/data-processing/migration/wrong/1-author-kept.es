# Task 1
# @fails renames the author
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
      ctx._source.writer = ctx._source.author;
      if (ctx._source.likes == null) ctx._source.likes = 0;
    """
  }
}
