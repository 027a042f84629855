# Task 1
# All three stay in _source.
PUT claims
{
  "mappings": {
    "properties": {
      "reference": { "type": "keyword" },
      "scan_url": { "type": "keyword", "index": false, "doc_values": false },
      "raw_form": { "enabled": false }
    }
  }
}

# Task 2
# The sources name the target.
PUT policy-holders
{
  "mappings": {
    "properties": {
      "given_name": { "type": "text", "copy_to": "full_name" },
      "family_name": { "type": "text", "copy_to": "full_name" },
      "full_name": { "type": "text" }
    }
  }
}

# Task 3
# Neither parameter changes _source.
PUT damage-reports
{
  "mappings": {
    "properties": {
      "estimate": { "type": "integer", "ignore_malformed": true },
      "assessor": { "type": "keyword", "null_value": "unassigned" }
    }
  }
}
