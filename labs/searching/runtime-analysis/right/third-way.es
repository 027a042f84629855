# Task 1
GET places/_search
{
  "runtime_mappings": {
    "buzz": {
      "type": "double",
      "script": """
        if (!doc['rating'].empty) {
          emit(Math.sqrt(doc['rating'].value * doc['reviews'].value));
        }
      """
    }
  },
  "query": { "match": { "city": "New York" } },
  "sort": [{ "buzz": "desc" }],
  "fields": ["buzz", "name", "kind"]
}

# Task 2
GET places/_search
{
  "size": 0,
  "runtime_mappings": {
    "popularity": {
      "type": "keyword",
      "script": """
        long reviews = doc['reviews'].value;
        if (reviews > 99) emit('famous');
        else if (reviews >= 50) emit('known');
        else emit('quiet');
      """
    }
  },
  "aggs": { "by_popularity": { "terms": { "field": "popularity" } } }
}

# Task 3
GET places/_search
{
  "runtime_mappings": {
    "label": {
      "type": "keyword",
      "script": "emit(doc['city'].value + ', ' + doc['country'].value)"
    }
  },
  "query": {
    "bool": {
      "should": [{ "term": { "label": "Porto, PT" } }, { "term": { "label": "York, GB" } }]
    }
  },
  "fields": ["label"]
}
