PUT invoices-2024
{
  "mappings": { "properties": { "state": { "type": "keyword" } } },
  "aliases": {
    "invoices": {},
    "invoices-open": { "filter": { "term": { "state": "open" } } },
    "invoices-current": {}
  }
}

PUT invoices-2025
{
  "mappings": { "properties": { "state": { "type": "keyword" } } },
  "aliases": {
    "invoices": {},
    "invoices-open": { "filter": { "term": { "state": "open" } } },
    "invoices-current": {}
  }
}

POST _bulk
{"index":{"_index":"invoices-2024","_id":"1"}}
{"state":"Open"}
{"index":{"_index":"invoices-2024","_id":"2"}}
{"state":"Paid"}
{"index":{"_index":"invoices-2025","_id":"3"}}
{"state":"Open"}
{"index":{"_index":"invoices-2025","_id":"4"}}
{"state":"Paid"}
