# Task 2
# @fails keeps the fraction
PUT boat-hire/_mapping
{
  "runtime": { "hours": { "type": "double", "script": "emit(doc['minutes'].value / 60)" } }
}
