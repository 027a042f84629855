# Task 1
# @fails turns cold
PUT _ilm/policy/turbine-tiers
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "7d" } } },
      "warm": { "min_age": "3d", "actions": { "forcemerge": { "max_num_segments": 1 } } },
      "cold": { "min_age": "20d", "actions": { "allocate": { "number_of_replicas": 0 } } },
      "delete": { "min_age": "60d", "actions": { "delete": {} } }
    }
  }
}
