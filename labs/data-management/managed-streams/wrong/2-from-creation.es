# Task 2
# @fails rolls over and turns warm
PUT _ilm/policy/refund-log
{
  "policy": {
    "phases": {
      "hot": { "actions": { "rollover": { "max_age": "2h" } } },
      "warm": { "min_age": "2h", "actions": { "readonly": {} } },
      "cold": { "min_age": "4h", "actions": {} },
      "delete": { "min_age": "10h", "actions": { "delete": {} } }
    }
  }
}

PUT _index_template/refund-log
{
  "index_patterns": ["refund-log-*"],
  "data_stream": {},
  "template": { "settings": { "index.lifecycle.name": "refund-log" } }
}

PUT _data_stream/refund-log-live
