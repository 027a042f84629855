# Task 1
# No reindexing is needed.
PUT traffic/_mapping
{
  "runtime": {
    "seconds": {
      "type": "double",
      "script": { "source": "emit(doc['duration_ms'].value / 1000.0)" }
    }
  }
}

# Task 2
# The second test is skipped when the first fails.
PUT traffic/_mapping
{
  "runtime": {
    "large": {
      "type": "boolean",
      "script": { "source": "emit(doc['bytes'].size() > 0 && doc['bytes'].value > 30000)" }
    }
  }
}

# Task 3
# Define it once.
PUT traffic/_mapping
{
  "runtime": {
    "area": {
      "type": "keyword",
      "script": { "source": "emit(doc['path'].value.startsWith('/api/') ? 'api' : 'site')" }
    }
  }
}

# Use it like any field.
GET traffic/_search
{
  "size": 0,
  "aggs": { "areas": { "terms": { "field": "area" } } }
}
