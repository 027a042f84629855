# Task 1
# @fails manages the existing index
PUT _index_template/washers
{
  "index_patterns": ["washer-*"],
  "template": {
    "settings": { "index.lifecycle.name": "washer-cleanup" },
    "mappings": { "properties": { "program": { "type": "keyword" } } }
  }
}
