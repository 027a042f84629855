# Task 1
PUT _index_template/washers
{
  "index_patterns": ["washer-*"],
  "template": {
    "settings": { "index": { "lifecycle": { "name": "washer-cleanup" } } },
    "mappings": { "properties": { "program": { "type": "keyword" } } }
  }
}

PUT washer-week-1/_settings
{
  "index.lifecycle.name": "washer-cleanup"
}

# Task 2
PUT _ilm/policy/dryer-cleanup
{
  "policy": { "phases": { "delete": { "min_age": "480h", "actions": { "delete": {} } } } }
}

PUT dryer-loads/_settings
{
  "index.lifecycle.name": "dryer-cleanup"
}

# Task 3
PUT press-000001/_aliases/press
{
  "is_write_index": true
}
