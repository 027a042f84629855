# Task 2
# @fails rolls over after a day
PUT _index_template/blades
{
  "index_patterns": ["blades-*"],
  "template": { "settings": { "index.lifecycle.name": "blade-daily" } }
}

PUT blades-000001
{
  "aliases": { "blades": { "is_write_index": true } }
}
