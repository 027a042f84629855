# Task 3
# @fails maps counts as integers
PUT greenhouse-stock/_mapping
{
  "dynamic": "strict"
}
