# Task 1
PUT _ingest/pipeline/tidy-booking
{
  "processors": [
    { "rename": { "field": "mail", "target_field": "email" } },
    { "lowercase": { "field": "email" } },
    { "remove": { "field": "card_number", "ignore_failure": true } },
    { "set": { "field": "origin", "value": "web" } }
  ]
}

# Task 2
PUT _ingest/pipeline/parse-booking
{
  "processors": [
    { "script": { "source": "ctx.nights = Integer.parseInt(ctx.nights)" } },
    { "split": { "field": "extras", "separator": "," } },
    { "set": { "field": "received", "value": "{{{_ingest.timestamp}}}" } }
  ]
}

# Task 3
PUT pitches

PUT pitches/_settings
{
  "default_pipeline": "pitch-defaults"
}
