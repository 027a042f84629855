# Task 1
PUT _index_template/washers
{
  "index_patterns": ["washer-*"],
  "template": {
    "settings": { "index.lifecycle.name": "washer-cleanup" },
    "mappings": { "properties": { "program": { "type": "keyword" } } }
  }
}

PUT washer-*/_settings
{
  "index.lifecycle.name": "washer-cleanup"
}

# Task 2
PUT _ilm/policy/dryer-cleanup
{
  "policy": { "phases": { "delete": { "min_age": "20d", "actions": { "delete": {} } } } }
}

POST dryer-loads/_ilm/remove

PUT dryer-loads/_settings
{
  "index.lifecycle.name": "dryer-cleanup"
}

# Task 3
POST _aliases
{
  "actions": [
    { "add": { "index": "press-000001", "alias": "press", "is_write_index": true } }
  ]
}
