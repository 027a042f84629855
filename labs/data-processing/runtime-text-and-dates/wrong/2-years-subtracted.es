# Task 2
# @fails computes the age
GET volunteers/_search
{
  "runtime_mappings": {
    "age_at_joining": {
      "type": "long",
      "script": "emit(doc['joined'].value.getYear() - doc['born'].value.getYear())"
    }
  },
  "query": { "range": { "age_at_joining": { "gte": 18 } } },
  "fields": ["age_at_joining"]
}
