# Task 2
# @fails shows one tenant
POST _aliases
{
  "actions": [
    { "add": { "index": "audit-2025", "alias": "acme-audit", "routing": "acme" } }
  ]
}
