# Task 1
# @fails covers the two months
POST _aliases
{
  "actions": [{ "add": { "indices": ["tickets-2025-*"], "alias": "recent-tickets" } }]
}

GET recent-tickets/_search
{
  "query": { "match": { "subject": "Refund" } }
}
