# Task 1
PUT meters-000001
{
  "settings": { "number_of_replicas": 0 },
  "aliases": { "meters": { "is_write_index": true } }
}

# Task 2
POST barrier/_rollover
{}

# Task 3
POST permits/_rollover
{
  "conditions": { "max_age": "7d", "max_docs": 1000 }
}
