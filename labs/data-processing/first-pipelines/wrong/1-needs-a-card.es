# Task 1
# @fails sets the origin, with or without a card
PUT _ingest/pipeline/tidy-booking
{
  "processors": [
    { "rename": { "field": "mail", "target_field": "email" } },
    { "lowercase": { "field": "email" } },
    { "remove": { "field": "card_number" } },
    { "set": { "field": "origin", "value": "web" } }
  ]
}
