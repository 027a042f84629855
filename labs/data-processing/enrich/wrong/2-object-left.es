# Task 2
# @fails adds nothing else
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
    { "script": { "source": "ctx.city = ctx.airport?.city ?: 'unknown'" } }
  ]
}

POST _reindex
{
  "source": { "index": "flights" },
  "dest": { "index": "flights-by-city", "pipeline": "add-city" }
}
