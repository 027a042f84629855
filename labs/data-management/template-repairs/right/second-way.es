# Task 1
PUT _index_template/crossings
{
  "index_patterns": ["crossings_*", "crossings-*"],
  "template": {
    "settings": { "number_of_replicas": 0 },
    "mappings": { "properties": { "route": { "type": "keyword" } } }
  }
}

# Task 2
PUT _component_template/cargo-weight
{
  "template": { "mappings": { "properties": { "weight_kg": { "type": "integer" } } } }
}

PUT _index_template/cargo-cold
{
  "index_patterns": ["cargo-cold-*"],
  "priority": 201,
  "composed_of": ["cargo-weight"],
  "template": { "mappings": { "properties": { "celsius": { "type": "half_float" } } } }
}

# Task 3
PUT _index_template/fares
{
  "index_patterns": ["fares-*"],
  "template": {
    "mappings": {
      "properties": { "amount": { "type": "double" }, "zone": { "type": "keyword" } }
    }
  }
}

PUT fares-*/_mapping
{
  "properties": { "zone": { "type": "keyword" } }
}
