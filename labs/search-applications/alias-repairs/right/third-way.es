# Task 1
POST _aliases
{
  "actions": [
    { "add": { "index": "invoices-2024", "alias": "invoices", "is_write_index": false } },
    { "add": { "index": "invoices-2025", "alias": "invoices", "is_write_index": true } }
  ]
}

# Task 2
POST _aliases
{
  "actions": [
    {
      "add": {
        "indices": ["invoices-2024", "invoices-2025"],
        "alias": "invoices-open",
        "filter": { "match": { "state": "Open" } }
      }
    }
  ]
}

# Task 3
POST _aliases
{
  "actions": [
    {
      "remove": {
        "indices": ["invoices-2024", "invoices-2025"],
        "alias": "invoices-current"
      }
    },
    { "add": { "index": "invoices-2025", "alias": "invoices-current" } }
  ]
}
