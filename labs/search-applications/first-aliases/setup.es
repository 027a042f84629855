PUT tickets-2025-01
{
  "mappings": {
    "properties": { "priority": { "type": "keyword" }, "subject": { "type": "text" } }
  }
}

PUT tickets-2025-02
{
  "mappings": {
    "properties": { "priority": { "type": "keyword" }, "subject": { "type": "text" } }
  }
}

PUT tickets-2025-03
{
  "mappings": {
    "properties": { "priority": { "type": "keyword" }, "subject": { "type": "text" } }
  }
}

POST _bulk
{"index":{"_index":"tickets-2025-01","_id":"1"}}
{"priority":"high","subject":"Refund has not arrived"}
{"index":{"_index":"tickets-2025-02","_id":"2"}}
{"priority":"low","subject":"Change of address"}
{"index":{"_index":"tickets-2025-02","_id":"3"}}
{"priority":"high","subject":"Charged twice, refund wanted"}
{"index":{"_index":"tickets-2025-03","_id":"4"}}
{"priority":"low","subject":"How long does a refund take?"}
{"index":{"_index":"tickets-2025-03","_id":"5"}}
{"priority":"high","subject":"Cannot log in"}
