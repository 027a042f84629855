# Task 1
POST _aliases
{
  "actions": [
    { "add": { "index": "invoices-2025", "alias": "invoices", "is_write_index": true } }
  ]
}

# Task 2
PUT invoices-2024,invoices-2025/_alias/invoices-open
{
  "filter": { "term": { "state": { "value": "open", "case_insensitive": true } } }
}

# Task 3
POST _aliases
{
  "actions": [{ "remove": { "index": "invoices-2024", "alias": "invoices-current" } }]
}
