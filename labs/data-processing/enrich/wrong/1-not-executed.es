# Task 1
# @fails adds the airport
PUT _enrich/policy/airport-by-code
{
  "match": {
    "indices": "airports",
    "match_field": "code",
    "enrich_fields": ["city", "country"]
  }
}

PUT _ingest/pipeline/add-destination
{
  "processors": [
    {
      "enrich": {
        "policy_name": "airport-by-code",
        "field": "to",
        "target_field": "destination"
      }
    }
  ]
}
