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

POST _enrich/policy/airport-by-code/_execute

PUT _ingest/pipeline/add-destination
{
  "processors": [
    {
      "enrich": {
        "policy_name": "airport-by-code",
        "field": "to",
        "max_matches": 5,
        "target_field": "destination"
      }
    }
  ]
}
