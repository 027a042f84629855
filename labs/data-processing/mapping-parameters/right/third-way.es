# Task 1
PUT claims
{
  "mappings": {
    "properties": {
      "reference": { "type": "keyword" },
      "scan_url": { "type": "keyword", "index": false, "doc_values": false },
      "raw_form": { "type": "object", "dynamic": false }
    }
  }
}

# Task 2
PUT policy-holders
{
  "mappings": {
    "properties": {
      "given_name": { "type": "text", "copy_to": "full_name" },
      "family_name": { "type": "text", "copy_to": "full_name" },
      "full_name": { "type": "text", "store": true }
    }
  }
}

# Task 3
PUT damage-reports
{
  "mappings": {
    "properties": {
      "estimate": { "type": "integer", "ignore_malformed": "true" },
      "assessor": { "type": "keyword", "null_value": "unassigned" }
    }
  }
}
