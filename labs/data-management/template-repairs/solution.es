# Task 1
# The whole template is sent again.
PUT _index_template/crossings
{
  "index_patterns": ["crossings-*"],
  "template": {
    "settings": { "number_of_replicas": 0 },
    "mappings": { "properties": { "route": { "type": "keyword" } } }
  }
}

# Task 2
# A higher priority, and both fields.
PUT _index_template/cargo-cold
{
  "index_patterns": ["cargo-cold-*"],
  "priority": 300,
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
# The future.
PUT _index_template/fares
{
  "index_patterns": ["fares-*"],
  "template": {
    "mappings": {
      "properties": { "amount": { "type": "double" }, "zone": { "type": "keyword" } }
    }
  }
}

# The present.
PUT fares-2025/_mapping
{
  "properties": { "zone": { "type": "keyword" } }
}
