# Task 1
# Any one of the values is enough.
GET weblogs/_search
{
  "query": { "terms": { "status": [401, 429, 503] } }
}

# Task 2
# Neither /apis nor /help/api/keys starts like this.
GET weblogs/_search
{
  "query": { "prefix": { "path": "/api/" } }
}

# Task 3
# One query for every spelling.
GET weblogs/_search
{
  "query": { "term": { "level": { "value": "error", "case_insensitive": true } } }
}

# Task 4
# AUTO allows two edits in a word of this length.
GET weblogs/_search
{
  "query": { "match": { "message": { "query": "conection", "fuzziness": "AUTO" } } }
}
