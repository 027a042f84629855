# Task 3
# @fails counts each area
PUT traffic/_mapping
{
  "runtime": {
    "area": {
      "type": "keyword",
      "script": { "source": "emit(doc['path'].value.contains('/api/') ? 'api' : 'site')" }
    }
  }
}

GET traffic/_search
{
  "size": 0,
  "aggs": { "areas": { "terms": { "field": "area" } } }
}
