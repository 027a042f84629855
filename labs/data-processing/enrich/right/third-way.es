# Task 1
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
        "max_matches": 1,
        "ignore_missing": true,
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
    { "script": { "source": "ctx.city = ctx.remove('airport')?.city ?: 'unknown'" } }
  ]
}

PUT flights-by-city
{
  "settings": { "default_pipeline": "add-city" }
}

POST _reindex
{
  "source": { "index": "flights" },
  "dest": { "index": "flights-by-city" }
}
