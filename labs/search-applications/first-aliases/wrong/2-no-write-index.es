# Task 2
# @fails writes to March
POST _aliases
{
  "actions": [
    { "add": { "indices": ["tickets-2025-01", "tickets-2025-02"], "alias": "all-tickets" } },
    { "add": { "index": "tickets-2025-03", "alias": "all-tickets" } }
  ]
}
