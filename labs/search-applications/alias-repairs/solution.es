# Task 1
# The other index keeps its alias.
PUT invoices-2025/_alias/invoices
{
  "is_write_index": true
}

# Task 2
# Adding the alias again replaces its filter.
PUT invoices-2024,invoices-2025/_alias/invoices-open
{
  "filter": { "term": { "state": "Open" } }
}

# Task 3
# This removes a name, not an index.
DELETE invoices-2024/_alias/invoices-current
