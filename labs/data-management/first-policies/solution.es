# Task 1
# The phase says when, and the action says what.
PUT _ilm/policy/keep-two-weeks
{
  "policy": { "phases": { "delete": { "min_age": "14d", "actions": { "delete": {} } } } }
}

PUT projector-faults/_settings
{
  "index.lifecycle.name": "keep-two-weeks"
}

# Task 2
# Whichever condition is met first.
PUT _ilm/policy/daily-then-gone
{
  "policy": {
    "phases": {
      "hot": {
        "actions": { "rollover": { "max_age": "1d", "max_primary_shard_size": "10gb" } }
      },
      "delete": { "min_age": "30d", "actions": { "delete": {} } }
    }
  }
}

# Task 3
# The template refers to the policy by name.
PUT _ilm/policy/keep-a-quarter
{
  "policy": { "phases": { "delete": { "min_age": "90d", "actions": { "delete": {} } } } }
}

PUT _index_template/box-office
{
  "index_patterns": ["boxoffice-*"],
  "template": { "settings": { "index.lifecycle.name": "keep-a-quarter" } }
}
