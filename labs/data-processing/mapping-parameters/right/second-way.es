# Task 1
PUT claims
{
  "mappings": {
    "properties": {
      "reference": { "type": "keyword" },
      "scan_url": { "type": "keyword", "index": false, "doc_values": false },
      "raw_form": { "type": "object", "enabled": "false" }
    }
  }
}

# Task 2
PUT policy-holders
{
  "mappings": {
    "properties": {
      "given_name": { "type": "text", "copy_to": ["full_name"] },
      "family_name": { "type": "text", "copy_to": "full_name" },
      "full_name": { "type": "text" }
    }
  }
}

# Task 3
PUT damage-reports
{
  "settings": { "index.mapping.ignore_malformed": true },
  "mappings": {
    "properties": {
      "estimate": { "type": "integer" },
      "assessor": { "type": "keyword", "null_value": "unassigned" }
    }
  }
}
