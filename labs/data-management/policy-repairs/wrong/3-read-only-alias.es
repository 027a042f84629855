# Task 3
# @fails writes to the series
PUT press-000001/_alias/press
{
  "is_write_index": false
}
