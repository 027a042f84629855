PUT shelf-v1
{
  "aliases": { "shelf": {} }
}

PUT shelf-v1/_doc/old
{
  "name": "Kettle"
}

PUT shelf-v2/_doc/new
{
  "name": "Kettle",
  "colour": "green"
}

PUT audit-2024
{
  "mappings": {
    "properties": { "tenant": { "type": "keyword" }, "level": { "type": "keyword" } }
  }
}

PUT audit-2025
{
  "settings": { "number_of_shards": 2 },
  "mappings": {
    "properties": { "tenant": { "type": "keyword" }, "level": { "type": "keyword" } }
  }
}

POST _bulk
{"index":{"_index":"audit-2024","_id":"1"}}
{"tenant":"acme","level":"error"}
{"index":{"_index":"audit-2024","_id":"2"}}
{"tenant":"acme","level":"warning"}
{"index":{"_index":"audit-2025","_id":"3","routing":"acme"}}
{"tenant":"acme","level":"error"}
{"index":{"_index":"audit-2025","_id":"4","routing":"acme"}}
{"tenant":"acme","level":"info"}
{"index":{"_index":"audit-2025","_id":"5","routing":"acme"}}
{"tenant":"birch","level":"warning"}
