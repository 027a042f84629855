# Task 2
# @fails analyzes notes
PUT firewall-notes
{
  "settings": {
    "analysis": {
      "analyzer": { "notes": { "tokenizer": "whitespace", "filter": ["lowercase"] } }
    }
  },
  "mappings": {
    "dynamic_templates": [
      { "rules": { "match": "rule_*", "mapping": { "type": "keyword" } } },
      { "notes": { "match": "*_note", "mapping": { "type": "text", "analyzer": "notes" } } },
      { "rest": { "match_mapping_type": "string", "mapping": { "type": "text" } } }
    ]
  }
}
