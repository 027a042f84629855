# Task 3
# @fails uses the indexed field
PUT boat-hire/_mapping
{
  "runtime": { "boat": { "type": "keyword" } }
}
