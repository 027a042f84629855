# Task 1
# No rating, no value.
GET places/_search
{
  "runtime_mappings": {
    "buzz": {
      "type": "double",
      "script": """
        if (doc['rating'].size() > 0) {
          emit(Math.sqrt(doc['rating'].value * doc['reviews'].value));
        }
      """
    }
  },
  "query": { "term": { "city": "New York" } },
  "sort": [{ "buzz": "desc" }],
  "fields": ["buzz", "name", "kind"]
}

# Task 2
# The conditions go from the highest down.
GET places/_search
{
  "size": 0,
  "runtime_mappings": {
    "popularity": {
      "type": "keyword",
      "script": """
        long reviews = doc['reviews'].value;
        if (reviews >= 100) emit('famous');
        else if (reviews >= 50) emit('known');
        else emit('quiet');
      """
    }
  },
  "aggs": { "by_popularity": { "terms": { "field": "popularity" } } }
}

# Task 3
# Two keywords become one.
GET places/_search
{
  "runtime_mappings": {
    "label": {
      "type": "keyword",
      "script": "emit(doc['city'].value + ', ' + doc['country'].value)"
    }
  },
  "query": { "terms": { "label": ["Porto, PT", "York, GB"] } },
  "fields": ["label"]
}
