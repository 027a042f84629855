# Task 1
# @fails maps new indices
PUT _index_template/crossings
{
  "index_patterns": ["crossings-*"]
}
