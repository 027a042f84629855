# Task 1
PUT firewall-events
{
  "mappings": {
    "dynamic_templates": [
      { "addresses": { "match": "*_ip", "mapping": { "type": "ip" } } },
      {
        "times": {
          "match_mapping_type": "*",
          "match": "time_*",
          "mapping": { "type": "date" }
        }
      },
      { "codes": { "match": "*code*", "mapping": { "type": "keyword" } } }
    ]
  }
}

# Task 2
PUT firewall-notes
{
  "settings": {
    "analysis": {
      "analyzer": {
        "notes": { "type": "custom", "tokenizer": "whitespace", "filter": ["lowercase"] }
      }
    }
  },
  "mappings": {
    "dynamic_templates": [
      { "notes": { "match": "*_note", "mapping": { "type": "text", "analyzer": "notes" } } },
      { "rules": { "match": "rule_*", "mapping": { "type": "keyword" } } },
      { "rest": { "match_mapping_type": "string", "mapping": { "type": "text" } } }
    ]
  }
}

# Task 3
PUT _index_template/firewall-daily
{
  "index_patterns": ["fw-day-*"],
  "template": {
    "mappings": {
      "dynamic_templates": [
        {
          "labels": {
            "path_match": "labels.*",
            "unmatch": "*_text",
            "match_mapping_type": "string",
            "mapping": { "type": "keyword", "ignore_above": 256 }
          }
        }
      ]
    }
  }
}
