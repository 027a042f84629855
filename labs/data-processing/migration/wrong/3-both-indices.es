# Task 3
# @fails moves the alias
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
  "actions": [{ "add": { "index": "archive-v2", "alias": "archive" } }]
}
