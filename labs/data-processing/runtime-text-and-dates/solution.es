# Task 1
# The third piece is the host.
PUT volunteers/_mapping
{
  "runtime": {
    "host": {
      "type": "keyword",
      "script": {
        "source": """
          if (doc['homepage'].size() == 0) return;
          emit(doc['homepage'].value.splitOnToken('/')[2]);
        """
      }
    }
  }
}

# Task 2
# The day before a birthday still counts as the year before.
GET volunteers/_search
{
  "runtime_mappings": {
    "age_at_joining": {
      "type": "long",
      "script": "emit(ChronoUnit.YEARS.between(doc['born'].value, doc['joined'].value))"
    }
  },
  "query": { "range": { "age_at_joining": { "gte": 18 } } },
  "fields": ["age_at_joining"]
}

# Task 3
# The enum's name is what is wanted.
GET volunteers/_search
{
  "size": 0,
  "runtime_mappings": {
    "weekday": {
      "type": "keyword",
      "script": "emit(doc['joined'].value.getDayOfWeek().toString())"
    }
  },
  "aggs": { "weekdays": { "terms": { "field": "weekday" } } }
}
