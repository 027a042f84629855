# Task 3
# @fails keeps the rest
PUT _ilm/policy/gearbox
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "7d", "max_docs": 5000000 } } },
      "delete": { "min_age": "365d", "actions": { "delete": {} } }
    }
  }
}
