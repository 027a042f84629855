# Task 1
# Full-text search: the query is analyzed like the field.
GET blogs/_search
{
  "query": { "match": { "title": "Security" } }
}

# Task 2
# An exact value, spelled as it is stored.
GET blogs/_search
{
  "query": { "term": { "category": "User Stories" } }
}

# Task 3
# Without the operator, either word would be enough.
GET blogs/_search
{
  "query": { "match": { "content": { "query": "disk upgrade", "operator": "and" } } }
}
