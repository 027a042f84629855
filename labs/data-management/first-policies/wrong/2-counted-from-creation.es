# Task 2
# @fails deletes after 30 days
PUT _ilm/policy/daily-then-gone
{
  "policy": {
    "phases": {
      "hot": {
        "actions": { "rollover": { "max_age": "1d", "max_primary_shard_size": "10gb" } }
      },
      "delete": { "min_age": "31d", "actions": { "delete": {} } }
    }
  }
}
