# Task 3
# @fails filters each index its own way
POST _aliases
{
  "actions": [
    {
      "add": {
        "index": "audit-2024",
        "alias": "audit-review",
        "filter": { "terms": { "level": ["error", "warning"] } }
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
