# Task 1
PUT _enrich/policy/airport-by-code
{"match":{"indices":["airports"],"match_field":"code","enrich_fields":["country","city"]}}

PUT _enrich/policy/airport-by-code/_execute?wait_for_completion=false

PUT _ingest/pipeline/add-destination
{"processors":[{"enrich":{"policy_name":"airport-by-code","field":"to","target_field":"destination","ignore_missing":true}},{"remove":{"field":"destination.code","ignore_missing":true}}]}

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
