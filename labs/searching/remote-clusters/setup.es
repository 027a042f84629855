PUT stock
{
  "mappings": {
    "properties": {
      "item": { "type": "text" },
      "depot": { "type": "keyword" },
      "units": { "type": "integer" }
    }
  }
}

POST stock/_bulk
{"index":{"_id":"h1"}}
{"item":"Desk lamp","depot":"Hamburg","units":12}
{"index":{"_id":"h2"}}
{"item":"Kettle","depot":"Hamburg","units":0}
{"index":{"_id":"h3"}}
{"item":"Floor lamp","depot":"Bremen","units":5}

# @connection embedded/lisbon
PUT stock
{
  "mappings": {
    "properties": {
      "item": { "type": "text" },
      "depot": { "type": "keyword" },
      "units": { "type": "integer" }
    }
  }
}

POST stock/_bulk
{"index":{"_id":"l1"}}
{"item":"Camping lamp","depot":"Lisbon","units":4}
{"index":{"_id":"l2"}}
{"item":"Tent","depot":"Lisbon","units":5}
{"index":{"_id":"l3"}}
{"item":"Kettle","depot":"Porto","units":30}
{"index":{"_id":"l4"}}
{"item":"Planter","depot":"Porto","units":1}
