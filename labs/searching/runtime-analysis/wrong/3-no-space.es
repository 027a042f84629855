# Task 3
# @fails finds both labels
GET places/_search
{
  "runtime_mappings": {
    "label": {
      "type": "keyword",
      "script": "emit(doc['city'].value + ',' + doc['country'].value)"
    }
  },
  "query": { "terms": { "label": ["Porto, PT", "York, GB"] } },
  "fields": ["label"]
}
