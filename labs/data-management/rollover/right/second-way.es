# Task 1
PUT meters-000001

POST _aliases
{
  "actions": [
    { "add": { "index": "meters-000001", "alias": "meters", "is_write_index": true } }
  ]
}

# Task 2
POST barrier/_rollover/barrier-000002

# Task 3
POST permits/_rollover
{
  "conditions": { "max_docs": 1000, "max_age": "168h" }
}
