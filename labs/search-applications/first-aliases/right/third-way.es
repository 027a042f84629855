# Task 1
PUT tickets-2025-02,tickets-2025-03/_alias/recent-tickets

POST recent-tickets/_search
{
  "query": { "match": { "subject": "refund" } }
}

# Task 2
POST _aliases
{
  "actions": [
    {
      "add": {
        "indices": ["tickets-2025-01", "tickets-2025-02"],
        "alias": "all-tickets",
        "is_write_index": false
      }
    },
    {
      "add": { "index": "tickets-2025-03", "alias": "all-tickets", "is_write_index": true }
    }
  ]
}

# Task 3
POST _aliases
{
  "actions": [
    {
      "add": {
        "index": "tickets-2025-*",
        "alias": "urgent-tickets",
        "filter": { "bool": { "filter": [{ "terms": { "priority": ["high"] } }] } }
      }
    }
  ]
}
