PUT barrier-000001
{
  "aliases": { "barrier": { "is_write_index": true } }
}

PUT permits-000001
{
  "aliases": { "permits": { "is_write_index": true } }
}

POST _bulk
{"index":{"_index":"barrier","_id":"1"}}
{"gate":"north"}
{"index":{"_index":"barrier","_id":"2"}}
{"gate":"south"}
{"index":{"_index":"barrier","_id":"3"}}
{"gate":"north"}
{"index":{"_index":"permits","_id":"1"}}
{"zone":"A"}
{"index":{"_index":"permits","_id":"2"}}
{"zone":"B"}
{"index":{"_index":"permits","_id":"3"}}
{"zone":"A"}
