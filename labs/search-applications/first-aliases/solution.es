# Task 1
# One action can name several indices.
POST _aliases
{
  "actions": [
    {
      "add": {
        "indices": ["tickets-2025-02", "tickets-2025-03"],
        "alias": "recent-tickets"
      }
    }
  ]
}

GET recent-tickets/_search
{
  "query": { "match": { "subject": "Refund" } }
}

# Task 2
# The write index needs an action of its own.
POST _aliases
{
  "actions": [
    { "add": { "indices": ["tickets-2025-01", "tickets-2025-02"], "alias": "all-tickets" } },
    {
      "add": { "index": "tickets-2025-03", "alias": "all-tickets", "is_write_index": true }
    }
  ]
}

# Task 3
# The filter is an ordinary query.
POST _aliases
{
  "actions": [
    {
      "add": {
        "index": "tickets-2025-*",
        "alias": "urgent-tickets",
        "filter": { "term": { "priority": "high" } }
      }
    }
  ]
}
