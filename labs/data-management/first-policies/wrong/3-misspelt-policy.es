# Task 3
# @fails manages new indices
PUT _ilm/policy/keep-a-quarter
{
  "policy": { "phases": { "delete": { "min_age": "90d", "actions": { "delete": {} } } } }
}

PUT _index_template/box-office
{
  "index_patterns": ["boxoffice-*"],
  "template": { "settings": { "index.lifecycle.name": "keep-a-quater" } }
}
