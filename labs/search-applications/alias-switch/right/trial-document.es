# Task 1
# Both actions, or neither.
POST _aliases
{
  "actions": [
    { "remove": { "index": "shelf-v1", "alias": "shelf" } },
    { "add": { "index": "shelf-v2", "alias": "shelf" } }
  ]
}

POST shelf/_doc
{ "name": "Trial" }

POST shelf/_refresh

# Task 2
# Routing is for speed, and the filter for correctness.
POST _aliases
{
  "actions": [
    {
      "add": {
        "index": "audit-2025",
        "alias": "acme-audit",
        "routing": "acme",
        "filter": { "term": { "tenant": "acme" } }
      }
    }
  ]
}

# Task 3
# The same alias, twice.
POST _aliases
{
  "actions": [
    {
      "add": {
        "index": "audit-2024",
        "alias": "audit-review",
        "filter": { "term": { "level": "error" } }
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
