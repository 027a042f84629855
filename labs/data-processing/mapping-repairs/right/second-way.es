# Task 1
PUT lesson-fees-v2
{
  "mappings": { "properties": { "fee": { "type": "float" } } }
}

POST _reindex
{
  "source": { "index": "lesson-fees" },
  "dest": { "index": "lesson-fees-v2" }
}

# Task 2
PUT ensembles-v2
{
  "mappings": {
    "properties": {
      "players": {
        "type": "nested",
        "properties": { "instrument": { "type": "keyword" }, "grade": { "type": "byte" } }
      }
    }
  }
}

POST _reindex
{
  "source": { "index": "ensembles" },
  "dest": { "index": "ensembles-v2" }
}

# Task 3
PUT recitals-v2
{
  "mappings": {
    "properties": {
      "held": { "type": "date", "format": "dd.MM.uuuu||strict_date_optional_time" }
    }
  }
}

POST _reindex
{
  "source": { "index": "recitals" },
  "dest": { "index": "recitals-v2" }
}
