PUT trail-reports
{
  "mappings": {
    "properties": {
      "summary": {
        "type": "text",
        "fields": { "stemmed": { "type": "text", "analyzer": "english" } }
      },
      "trail": { "type": "text" }
    }
  }
}

POST trail-reports/_bulk
{"index":{"_id":"1"}}
{"trail":"Eagle Ridge","summary":"Flooded"}
{"index":{"_id":"2"}}
{"trail":"Eagle Ridge","summary":"Some flooding near the second bridge after a night of heavy rain"}
{"index":{"_id":"3"}}
{"trail":"Ridge Loop","summary":"The river floods in spring"}
{"index":{"_id":"4"}}
{"trail":"Mill Creek","summary":"Dry and easy"}
