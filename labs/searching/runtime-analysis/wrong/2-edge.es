# Task 2
# @fails counts each popularity
GET places/_search
{
  "size": 0,
  "runtime_mappings": {
    "popularity": {
      "type": "keyword",
      "script": """
        long reviews = doc['reviews'].value;
        if (reviews >= 100) emit('famous');
        else if (reviews > 50) emit('known');
        else emit('quiet');
      """
    }
  },
  "aggs": { "by_popularity": { "terms": { "field": "popularity" } } }
}
