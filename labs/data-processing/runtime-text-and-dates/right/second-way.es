# Task 1
PUT volunteers/_mapping
{
  "runtime": {
    "host": {
      "type": "keyword",
      "script": {
        "source": """
          if (doc['homepage'].size() == 0) return;
          String url = doc['homepage'].value; int start = url.indexOf('://') + 3; int end = url.indexOf('/', start); emit(end < 0 ? url.substring(start) : url.substring(start, end));
        """
      }
    }
  }
}

# Task 2
GET volunteers/_search
{
  "runtime_mappings": {
    "age_at_joining": {
      "type": "long",
      "script": "emit(doc['born'].value.until(doc['joined'].value, ChronoUnit.YEARS))"
    }
  },
  "query": { "range": { "age_at_joining": { "gte": 18 } } },
  "fields": ["age_at_joining"]
}

# Task 3
GET volunteers/_search
{
  "size": 0,
  "runtime_mappings": {
    "weekday": {
      "type": "keyword",
      "script": "emit(doc['joined'].value.dayOfWeekEnum.getDisplayName(TextStyle.FULL, Locale.ENGLISH).toUpperCase())"
    }
  },
  "aggs": { "weekdays": { "terms": { "field": "weekday" } } }
}
