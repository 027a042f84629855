PUT _ilm/policy/washer-cleanup
{
  "policy": { "phases": { "delete": { "min_age": "10d", "actions": { "delete": {} } } } }
}

PUT _index_template/washers
{
  "index_patterns": ["washer-*"],
  "template": { "mappings": { "properties": { "program": { "type": "keyword" } } } }
}

PUT washer-week-1/_doc/1
{
  "program": "hot"
}

PUT _ilm/policy/dryer-cleanup
{
  "policy": { "phases": { "delete": { "min_age": "200d", "actions": { "delete": {} } } } }
}

PUT dryer-loads
{
  "settings": { "index.lifecycle.name": "dryer_cleanup" }
}

PUT _ilm/policy/press-rollover
{
  "policy": { "phases": { "hot": { "actions": { "rollover": { "max_age": "1d" } } } } }
}

PUT _index_template/presses
{
  "index_patterns": ["press-*"],
  "template": {
    "settings": {
      "index.lifecycle.name": "press-rollover",
      "index.lifecycle.rollover_alias": "press"
    }
  }
}

PUT press-000001/_doc/1
{
  "sheets": 40
}
