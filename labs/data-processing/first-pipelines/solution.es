# Task 1
# Four small steps.
PUT _ingest/pipeline/tidy-booking
{
  "processors": [
    { "rename": { "field": "mail", "target_field": "email" } },
    { "lowercase": { "field": "email" } },
    { "remove": { "field": "card_number", "ignore_missing": true } },
    { "set": { "field": "origin", "value": "web" } }
  ]
}

# Task 2
# Values of `set` are Mustache templates.
PUT _ingest/pipeline/parse-booking
{
  "processors": [
    { "convert": { "field": "nights", "type": "integer" } },
    { "split": { "field": "extras", "separator": "," } },
    { "set": { "field": "received", "value": "{{{_ingest.timestamp}}}" } }
  ]
}

# Task 3
# A dynamic setting, so it can also be added later.
PUT pitches
{
  "settings": { "index.default_pipeline": "pitch-defaults" }
}
