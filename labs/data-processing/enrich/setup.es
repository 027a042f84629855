PUT airports
{
  "mappings": {
    "properties": {
      "code": { "type": "keyword" },
      "city": { "type": "keyword" },
      "country": { "type": "keyword" },
      "runways": { "type": "integer" }
    }
  }
}

POST _bulk
{"index":{"_index":"airports","_id":"1"}}
{"code":"OPO","city":"Porto","country":"PT","runways":1}
{"index":{"_index":"airports","_id":"2"}}
{"code":"OSL","city":"Oslo","country":"NO","runways":2}
{"index":{"_index":"airports","_id":"3"}}
{"code":"UIO","city":"Quito","country":"EC","runways":1}
{"index":{"_index":"flights","_id":"1"}}
{"number":"EL 101","to":"OSL"}
{"index":{"_index":"flights","_id":"2"}}
{"number":"EL 202","to":"OPO"}
{"index":{"_index":"flights","_id":"3"}}
{"number":"EL 303","to":"ZZZ"}
