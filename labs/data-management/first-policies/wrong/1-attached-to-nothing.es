# Task 1
# @fails deletes it then
PUT _ilm/policy/keep-two-weeks
{
  "policy": { "phases": { "delete": { "min_age": "14d", "actions": { "delete": {} } } } }
}
