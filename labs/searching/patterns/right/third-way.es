# Task 1
GET weblogs/_search
{
  "query": { "query_string": { "query": "status:(401 OR 429 OR 503)" } }
}

# Task 2
GET weblogs/_search
{
  "query": { "regexp": { "path": "/api/.*" } }
}

# Task 3
GET weblogs/_search
{
  "query": { "wildcard": { "level": { "value": "error", "case_insensitive": true } } }
}

# Task 4
GET weblogs/_search
{
  "query": { "match": { "message": { "query": "conection", "fuzziness": 1 } } }
}
