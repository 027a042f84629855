# Task 1
POST _aliases
{
  "actions": [
    { "remove": { "indices": ["shelf-v1"], "aliases": ["shelf"] } },
    { "add": { "index": "shelf-v2", "alias": "shelf" } }
  ]
}

# Task 2
PUT audit-2025/_alias/acme-audit
{
  "routing": "acme",
  "filter": { "match": { "tenant": "acme" } }
}

# Task 3
POST _aliases
{
  "actions": [
    {
      "add": {
        "index": "audit-2024",
        "alias": "audit-review",
        "filter": { "match": { "level": "error" } }
      }
    },
    {
      "add": {
        "index": "audit-2025",
        "alias": "audit-review",
        "filter": { "terms": { "level": ["error", "warning"] } }
      }
    }
  ]
}
