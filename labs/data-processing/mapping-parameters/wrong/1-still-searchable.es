# Task 1
# @fails only keeps the address
PUT claims
{
  "mappings": {
    "properties": {
      "reference": { "type": "keyword" },
      "scan_url": { "type": "keyword", "index": false },
      "raw_form": { "enabled": false }
    }
  }
}
