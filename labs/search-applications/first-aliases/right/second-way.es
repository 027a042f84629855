# Task 1
PUT tickets-2025-02/_alias/recent-tickets

PUT tickets-2025-03/_alias/recent-tickets

GET recent-tickets/_search
{
  "query": { "term": { "subject": "refund" } }
}

# Task 2
PUT tickets-2025-*/_alias/all-tickets

PUT tickets-2025-03/_alias/all-tickets
{
  "is_write_index": true
}

# Task 3
PUT tickets-2025-*/_alias/urgent-tickets
{
  "filter": { "match": { "priority": "high" } }
}
