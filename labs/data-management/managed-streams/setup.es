PUT _ilm/policy/terminal-hourly
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "1h" } } },
      "delete": { "min_age": "2d", "actions": { "delete": {} } }
    }
  }
}
