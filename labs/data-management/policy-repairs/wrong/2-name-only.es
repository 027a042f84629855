# Task 2
# @fails deletes it then
PUT _ilm/policy/dryer-cleanup
{
  "policy": { "phases": { "delete": { "min_age": "200d", "actions": { "delete": {} } } } }
}

PUT dryer-loads/_settings
{
  "index.lifecycle.name": "dryer-cleanup"
}
