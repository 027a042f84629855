# Task 3
# @fails maps the new fields
PUT loans/_doc/2
{
  "renewed": true,
  "branch": "North"
}
