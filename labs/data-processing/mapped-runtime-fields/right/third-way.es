# Task 1
PUT traffic/_mapping
{
  "runtime": {
    "seconds": { "type": "double", "script": "emit((double) doc.duration_ms.value / 1000)" }
  }
}

# Task 2
PUT traffic/_mapping
{
  "runtime": {
    "large": {
      "type": "boolean",
      "script": { "source": "emit(doc['bytes'].size() != 0 && doc['bytes'].value > 30000)" }
    }
  }
}

# Task 3
PUT traffic/_mapping
{
  "runtime": {
    "area": {
      "type": "keyword",
      "script": {
        "source": "emit(params._source.path.startsWith('/api/') ? 'api' : 'site')"
      }
    }
  }
}

GET traffic/_search
{
  "size": 0,
  "aggs": { "areas": { "terms": { "field": "area" } } }
}
