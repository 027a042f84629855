# Task 1
PUT _ilm/policy/keep-two-weeks
{
  "policy": { "phases": { "delete": { "min_age": "336h", "actions": { "delete": {} } } } }
}

PUT projector-faults/_settings
{
  "index.lifecycle.name": "keep-two-weeks"
}

# Task 2
PUT _ilm/policy/daily-then-gone
{
  "policy": {
    "phases": {
      "hot": {
        "actions": { "rollover": { "max_age": "24h", "max_primary_shard_size": "10240mb" } }
      },
      "delete": { "min_age": "30d", "actions": { "delete": {} } }
    }
  }
}

# Task 3
PUT _ilm/policy/keep-a-quarter
{
  "policy": { "phases": { "delete": { "min_age": "90d", "actions": { "delete": {} } } } }
}

PUT _index_template/box-office
{
  "index_patterns": ["boxoffice-*"],
  "template": { "settings": { "lifecycle": { "name": "keep-a-quarter" } } }
}
