# Task 1
# Reindexing copies documents, not mappings.
PUT lesson-fees-v2
{
  "mappings": { "properties": { "fee": { "type": "double" } } }
}

POST _reindex
{
  "source": { "index": "lesson-fees" },
  "dest": { "index": "lesson-fees-v2" }
}

# Task 2
# The fields inside can still be guessed.
PUT ensembles-v2
{
  "mappings": { "properties": { "players": { "type": "nested" } } }
}

POST _reindex
{
  "source": { "index": "ensembles" },
  "dest": { "index": "ensembles-v2" }
}

# Task 3
# Day, month, year.
PUT recitals-v2
{
  "mappings": { "properties": { "held": { "type": "date", "format": "dd.MM.yyyy" } } }
}

POST _reindex
{
  "source": { "index": "recitals" },
  "dest": { "index": "recitals-v2" }
}
