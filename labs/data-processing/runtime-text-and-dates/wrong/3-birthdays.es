# Task 3
# @fails counts each weekday
GET volunteers/_search
{
  "size": 0,
  "runtime_mappings": {
    "weekday": {
      "type": "keyword",
      "script": "emit(doc['born'].value.getDayOfWeek().toString())"
    }
  },
  "aggs": { "weekdays": { "terms": { "field": "weekday" } } }
}
