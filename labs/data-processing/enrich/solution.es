# Task 1
# What to look up, and what to bring back.
PUT _enrich/policy/airport-by-code
{
  "match": {
    "indices": "airports",
    "match_field": "code",
    "enrich_fields": ["city", "country"]
  }
}

# Nothing can be looked up before this.
POST _enrich/policy/airport-by-code/_execute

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
# Look up, lift out, fill in, tidy up.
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

POST _reindex
{
  "source": { "index": "flights" },
  "dest": { "index": "flights-by-city", "pipeline": "add-city" }
}
