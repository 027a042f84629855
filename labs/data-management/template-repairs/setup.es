PUT _index_template/crossings
{
  "index_patterns": ["crossings_*"],
  "template": {
    "settings": { "number_of_replicas": 0 },
    "mappings": { "properties": { "route": { "type": "keyword" } } }
  }
}

PUT _index_template/cargo
{
  "index_patterns": ["cargo-*"],
  "priority": 200,
  "template": { "mappings": { "properties": { "weight_kg": { "type": "integer" } } } }
}

PUT _index_template/cargo-cold
{
  "index_patterns": ["cargo-cold-*"],
  "priority": 20,
  "template": { "mappings": { "properties": { "celsius": { "type": "half_float" } } } }
}

PUT fares-2025/_doc/1
{
  "amount": 12
}

PUT _index_template/fares
{
  "index_patterns": ["fares-*"],
  "template": {
    "mappings": {
      "properties": { "amount": { "type": "long" }, "zone": { "type": "keyword" } }
    }
  }
}
