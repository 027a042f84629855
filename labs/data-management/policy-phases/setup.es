PUT _ilm/policy/blade-daily
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "1d" } } },
      "delete": { "min_age": "30d", "actions": { "delete": {} } }
    }
  }
}

PUT _ilm/policy/gearbox
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "7d" } } },
      "warm": { "min_age": "2d", "actions": { "readonly": {} } },
      "delete": { "min_age": "60d", "actions": { "delete": {} } }
    }
  }
}
