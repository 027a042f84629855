# Task 1
PUT _enrich/policy/airport-by-code
{
  "match": {
    "indices": ["airports"],
    "match_field": "code",
    "enrich_fields": ["city", "country"]
  }
}

PUT _enrich/policy/airport-by-code/_execute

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

# Task 2
PUT _ingest/pipeline/add-city
{
  "processors": [
    {
      "enrich": {
        "policy_name": "airport-by-code",
        "field": "to",
        "target_field": "airport"
      }
    },
    {
      "rename": { "field": "airport.city", "target_field": "city", "ignore_missing": true }
    },
    { "set": { "field": "city", "value": "unknown", "override": false } },
    { "remove": { "field": "airport", "ignore_missing": true } }
  ]
}

POST _reindex
{
  "source": { "index": "flights" },
  "dest": { "index": "flights-by-city", "pipeline": "add-city" }
}
