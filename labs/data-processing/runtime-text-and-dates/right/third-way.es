# Task 1
PUT volunteers/_mapping
{
  "runtime": {
    "host": {
      "type": "keyword",
      "script": {
        "source": """
          if (doc['homepage'].size() == 0) return;
          emit(grok('://%{HOSTNAME:host}').extract(doc['homepage'].value).host);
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
      "script": "emit(Period.between(doc['born'].value.toLocalDate(), doc['joined'].value.toLocalDate()).getYears())"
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
    "weekday": { "type": "keyword", "script": "emit(doc['joined'].value.dayOfWeek.name())" }
  },
  "aggs": { "weekdays": { "terms": { "field": "weekday" } } }
}
