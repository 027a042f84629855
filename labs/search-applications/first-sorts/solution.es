# Task 1
# The second entry only breaks ties.
GET products/_search
{
  "sort": [{ "price": "desc" }, { "name.keyword": "asc" }]
}

# Task 2
# Sorting comes before the cut.
GET products/_search
{
  "size": 5,
  "query": { "term": { "category": "Outdoor" } },
  "sort": [{ "released": "desc" }]
}

# Task 3
# Ascending is the default for a field.
GET products/_search
{
  "sort": [{ "rating": { "missing": "_first" } }]
}
