# Task 2
# @fails tells the players apart
PUT ensembles-v2
{
  "mappings": { "properties": { "players": { "type": "object" } } }
}

POST _reindex
{
  "source": { "index": "ensembles" },
  "dest": { "index": "ensembles-v2" }
}
