# Task 1
PUT _ingest/pipeline/tidy-booking
{
  "processors": [
    { "set": { "field": "origin", "value": "web" } },
    { "lowercase": { "field": "mail", "target_field": "email" } },
    { "remove": { "field": ["mail", "card_number"], "ignore_missing": true } }
  ]
}

# Task 2
PUT _ingest/pipeline/parse-booking
{
  "processors": [
    { "convert": { "field": "nights", "type": "long" } },
    { "split": { "field": "extras", "separator": "," } },
    { "set": { "field": "received", "value": "{{_ingest.timestamp}}" } }
  ]
}

# Task 3
PUT pitches
{
  "settings": { "index.final_pipeline": "pitch-defaults" }
}
