PUT boat-hire
{
  "mappings": {
    "properties": {
      "minutes": { "type": "integer" },
      "deposit": { "type": "integer" },
      "boat": { "type": "keyword" }
    },
    "runtime": {
      "refund": { "type": "long", "script": "emit(doc['deposit'].value - 5)" },
      "hours": { "type": "long", "script": "emit(doc['minutes'].value / 60)" },
      "boat": { "type": "keyword", "script": "emit('test')" }
    }
  }
}

POST boat-hire/_bulk
{"index":{"_id":"1"}}
{"boat":"canoe","minutes":90,"deposit":20}
{"index":{"_id":"2"}}
{"boat":"pedalo","minutes":45}
{"index":{"_id":"3"}}
{"boat":"canoe","minutes":120,"deposit":50}
