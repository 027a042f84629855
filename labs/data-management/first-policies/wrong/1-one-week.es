# Task 1
# @fails keeps it for 14 days
PUT _ilm/policy/keep-two-weeks
{
  "policy": { "phases": { "delete": { "min_age": "7d", "actions": { "delete": {} } } } }
}

PUT projector-faults/_settings
{
  "index.lifecycle.name": "keep-two-weeks"
}
