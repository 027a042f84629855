# Task 1
GET places/_search
{
  "runtime_mappings": {
    "buzz": {
      "type": "double",
      "script": """
        if (doc['rating'].size() > 0) {
          emit(Math.pow(doc['reviews'].value * doc['rating'].value, 0.5));
        }
      """
    }
  },
  "query": { "term": { "city": "New York" } },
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
      "script": {
        "source": "def n = doc.reviews.value; emit(n < 50 ? 'quiet' : n < 100 ? 'known' : 'famous')"
      }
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
      "script": "emit(params._source.city + ', ' + doc['country'].value)"
    }
  },
  "query": { "terms": { "label": ["Porto, PT", "York, GB"] } },
  "fields": ["label"]
}
