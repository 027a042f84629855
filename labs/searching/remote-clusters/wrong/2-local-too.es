# Task 2
# @fails finds the remote documents
GET stock,south:stock/_search
{
  "query": { "range": { "units": { "lt": 5 } } }
}
