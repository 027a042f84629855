# Task 2
# @fails shows the open invoices
PUT invoices-2025/_alias/invoices-open
{
  "filter": { "term": { "state": "Open" } }
}
