# Task 1
PUT traffic/_mapping
{
  "runtime": {
    "seconds": {
      "type": "double",
      "script": { "source": "emit(doc['duration_ms'].value * 0.001)" }
    }
  }
}

# Task 2
PUT traffic/_mapping
{
  "runtime": {
    "large": {
      "type": "boolean",
      "script": {
        "source": "if (doc['bytes'].empty) { emit(false) } else { emit(doc['bytes'].value > 30000) }"
      }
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
        "source": "emit(doc['path'].value.indexOf('/api/') == 0 ? 'api' : 'site')"
      }
    }
  }
}

GET traffic/_search
{
  "size": 0,
  "aggs": { "areas": { "terms": { "field": "area" } } }
}
