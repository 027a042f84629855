# Task 3
# @fails copies the documents
PUT recitals-v2
{
  "mappings": { "properties": { "held": { "type": "date" } } }
}

POST _reindex
{
  "source": { "index": "recitals" },
  "dest": { "index": "recitals-v2" }
}
