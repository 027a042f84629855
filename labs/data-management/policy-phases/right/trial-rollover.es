# Task 1
# Each min_age is the sum of the phases before it, from the rollover on.
PUT _ilm/policy/turbine-tiers
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "7d" } } },
      "warm": { "min_age": "3d", "actions": { "forcemerge": { "max_num_segments": 1 } } },
      "cold": { "min_age": "23d", "actions": { "allocate": { "number_of_replicas": 0 } } },
      "delete": { "min_age": "83d", "actions": { "delete": {} } }
    }
  }
}

# Task 2
PUT _index_template/blades
{"index_patterns":["blades-*"],"template":{"settings":{"lifecycle.name":"blade-daily","lifecycle.rollover_alias":"blades"}}}

PUT blades-000001

POST _aliases
{"actions":[{"add":{"index":"blades-000001","alias":"blades","is_write_index":true}}]}

POST blades/_doc
{"a":1}

POST blades/_rollover

# Task 3
# The warm phase is repeated, or it would be lost.
PUT _ilm/policy/gearbox
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "7d", "max_docs": 5000000 } } },
      "warm": { "min_age": "2d", "actions": { "readonly": {} } },
      "delete": { "min_age": "365d", "actions": { "delete": {} } }
    }
  }
}
