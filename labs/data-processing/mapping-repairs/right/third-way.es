# Task 1
PUT lesson-fees-v2
{
  "mappings": {
    "properties": { "fee": { "type": "double" }, "instrument": { "type": "keyword" } }
  }
}

POST _reindex?refresh=true
{
  "source": { "index": "lesson-fees" },
  "dest": { "index": "lesson-fees-v2" }
}

# Task 2
PUT ensembles-v2
{
  "mappings": { "properties": { "players": { "type": "nested" } } }
}

POST _reindex
{
  "source": { "index": ["ensembles"] },
  "dest": { "index": "ensembles-v2" }
}

# Task 3
PUT recitals-v2
{
  "mappings": { "dynamic_date_formats": ["dd.MM.yyyy"] }
}

POST _reindex
{
  "source": { "index": "recitals" },
  "dest": { "index": "recitals-v2" }
}
