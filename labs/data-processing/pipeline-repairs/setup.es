PUT _ingest/pipeline/gym-visit
{
  "processors": [{ "script": { "source": "ctx._source.hours = ctx._source.minutes / 60" } }]
}

PUT _ingest/pipeline/gym-member
{
  "processors": [
    { "rename": { "field": "club", "target_field": "branch" } },
    { "uppercase": { "field": "club" } },
    { "trim": { "field": "nickname" } }
  ]
}

PUT _ingest/pipeline/gym-class
{
  "processors": [{ "lowercase": { "field": "sport" } }]
}

PUT gym-classes
{
  "mappings": { "properties": { "sport": { "type": "keyword" } } }
}

POST gym-classes/_bulk
{"index":{"_id":"1"}}
{"sport":"Yoga"}
{"index":{"_id":"2"}}
{"sport":"YOGA"}
{"index":{"_id":"3"}}
{"sport":"boxing"}
