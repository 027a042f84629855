# Task 1
PUT _ilm/policy/turbine-tiers
{
  "policy": {
    "phases": {
      "hot": {
        "actions": { "set_priority": { "priority": 100 }, "rollover": { "max_age": "7d" } }
      },
      "warm": { "min_age": "3d", "actions": { "forcemerge": { "max_num_segments": 1 } } },
      "cold": { "min_age": "23d", "actions": { "allocate": { "number_of_replicas": 0 } } },
      "delete": { "min_age": "83d", "actions": { "delete": {} } }
    }
  }
}

# Task 2
PUT _index_template/blades
{
  "index_patterns": ["blades-*"],
  "template": {
    "settings": {
      "index.lifecycle.name": "blade-daily",
      "index.lifecycle.rollover_alias": "blades"
    }
  }
}

PUT blades-000001 

PUT blades-000001/_alias/blades
{
  "is_write_index": true
}

# Task 3
PUT _ilm/policy/gearbox
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "7d", "max_docs": 5000000 } } },
      "warm": { "min_age": "2d", "actions": { "readonly": {} } },
      "delete": { "min_age": "8760h", "actions": { "delete": {} } }
    }
  }
}
