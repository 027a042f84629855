# Task 2
# @fails rolls over by age or size
PUT _ilm/policy/daily-then-gone
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "1d", "max_size": "10gb" } } },
      "delete": { "min_age": "30d", "actions": { "delete": {} } }
    }
  }
}
