# Task 1
POST _aliases
{
  "actions": [
    { "add": { "index": "shelf-v2", "alias": "shelf" } },
    { "remove": { "index": "shelf-v1", "alias": "shelf" } }
  ]
}

GET _alias/shelf

# Task 2
POST _aliases
{
  "actions": [
    {
      "add": {
        "index": "audit-2025",
        "alias": "acme-audit",
        "index_routing": "acme",
        "search_routing": "acme",
        "filter": { "term": { "tenant": "acme" } }
      }
    }
  ]
}

# Task 3
PUT audit-2024/_alias/audit-review
{
  "filter": { "term": { "level": "error" } }
}

PUT audit-2025/_alias/audit-review
{
  "filter": {
    "bool": {
      "should": [{ "term": { "level": "error" } }, { "term": { "level": "warning" } }]
    }
  }
}
