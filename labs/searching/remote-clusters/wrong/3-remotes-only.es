# Task 3
# @fails searches both clusters
GET *:stock/_search
{
  "query": { "match": { "item": "Lamp" } }
}
