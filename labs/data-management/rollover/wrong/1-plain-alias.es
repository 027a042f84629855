# Task 1
# @fails covers both indices after a rollover
PUT meters-000001
{
  "aliases": { "meters": {} }
}
