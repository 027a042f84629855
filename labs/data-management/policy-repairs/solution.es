# Task 1
# For the indices to come.
PUT _index_template/washers
{
  "index_patterns": ["washer-*"],
  "template": {
    "settings": { "index.lifecycle.name": "washer-cleanup" },
    "mappings": { "properties": { "program": { "type": "keyword" } } }
  }
}

# For the one that is there.
PUT washer-week-1/_settings
{
  "index.lifecycle.name": "washer-cleanup"
}

# Task 2
# One zero too many.
PUT _ilm/policy/dryer-cleanup
{
  "policy": { "phases": { "delete": { "min_age": "20d", "actions": { "delete": {} } } } }
}

# An underscore for a hyphen.
PUT dryer-loads/_settings
{
  "index.lifecycle.name": "dryer-cleanup"
}

# Task 3
# The policy tries again by itself.
PUT press-000001/_alias/press
{
  "is_write_index": true
}
