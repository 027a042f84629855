PUT loans
{
  "mappings": {
    "properties": { "member": { "type": "keyword" }, "due": { "type": "date" } }
  }
}

PUT loans/_doc/1
{
  "member": "M-17",
  "due": "2025-05-02"
}
