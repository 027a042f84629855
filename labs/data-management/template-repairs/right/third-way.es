# Task 1
PUT _index_template/crossings
{
  "index_patterns": ["crossings*"],
  "template": {
    "settings": { "number_of_replicas": 0 },
    "mappings": { "properties": { "route": { "type": "keyword" } } }
  }
}

# Task 2
PUT _index_template/cargo-cold
{
  "index_patterns": ["cargo-cold-*"],
  "priority": 1000,
  "template": {
    "mappings": {
      "properties": {
        "celsius": { "type": "half_float" },
        "weight_kg": { "type": "integer" }
      }
    }
  }
}

# Task 3
PUT _index_template/fares
{
  "index_patterns": ["fares-*"],
  "version": 2,
  "template": {
    "mappings": {
      "properties": { "amount": { "type": "double" }, "zone": { "type": "keyword" } }
    }
  }
}

PUT fares-2025/_mapping
{
  "properties": { "zone": { "type": "keyword" } }
}
