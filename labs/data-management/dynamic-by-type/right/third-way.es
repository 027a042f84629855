# Task 1
PUT device-labels

PUT device-labels/_mapping
{
  "dynamic_templates": [
    {
      "labels": {
        "match": "*",
        "match_mapping_type": "string",
        "mapping": { "type": "keyword" }
      }
    }
  ]
}

# Task 2
PUT device-counters
{
  "mappings": {
    "dynamic_templates": [
      {
        "longs_as_integers": {
          "match_mapping_type": "long",
          "mapping": { "type": "integer" }
        }
      },
      { "decimal": { "match_mapping_type": "double", "mapping": { "type": "double" } } }
    ]
  }
}

# Task 3
PUT device-service
{
  "mappings": {
    "dynamic_date_formats": ["dd.MM.yyyy"],
    "dynamic_templates": [
      {
        "prose": {
          "match_mapping_type": "string",
          "mapping": { "type": "text", "analyzer": "standard" }
        }
      }
    ]
  }
}
