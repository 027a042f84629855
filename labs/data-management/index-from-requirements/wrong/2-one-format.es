# Task 2
# @fails reads both kinds of date
PUT travel-events
{
  "settings": { "number_of_replicas": 0 },
  "mappings": {
    "properties": {
      "@timestamp": { "type": "date", "format": "yyyy-MM-dd HH:mm:ss" },
      "severity": { "type": "keyword" },
      "message": { "type": "text" }
    }
  }
}
