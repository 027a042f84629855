# Task 3
# @fails shows new ones too
POST _aliases
{
  "actions": [
    {
      "add": {
        "index": "tickets-2025-*",
        "alias": "urgent-tickets",
        "filter": { "bool": { "must_not": { "term": { "priority": "low" } } } }
      }
    }
  ]
}
