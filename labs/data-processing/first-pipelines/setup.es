PUT _ingest/pipeline/pitch-defaults
{
  "processors": [{ "set": { "field": "checked", "value": true } }]
}
