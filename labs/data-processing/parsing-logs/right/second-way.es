# Task 1
PUT _ingest/pipeline/machine-log
{
  "processors": [
    {
      "grok": {
        "field": "message",
        "patterns": [
          "%{TIMESTAMP_ISO8601:logged} \\[%{LOGLEVEL:level}\\] %{GREEDYDATA:text}"
        ]
      }
    },
    { "set": { "field": "level_tag", "value": "{{{level}}}_EVENT" } }
  ]
}

# Task 2
PUT _ingest/pipeline/machine-sale
{
  "processors": [
    {
      "dissect": {
        "field": "message",
        "pattern": "sold %{units} x %{slot} for %{amount} EUR"
      }
    },
    { "convert": { "field": "units", "type": "integer" } },
    { "convert": { "field": "amount", "type": "float" } }
  ],
  "on_failure": [{ "set": { "field": "unparsed", "value": true } }]
}

# Task 3
PUT _ingest/pipeline/machine-time
{
  "processors": [
    {
      "date": {
        "field": "local",
        "formats": ["dd/MM/yyyy HH:mm"],
        "timezone": "Europe/Berlin"
      }
    },
    {
      "script": {
        "source": "ctx.epoch_seconds = ZonedDateTime.parse(ctx['@timestamp']).toInstant().toEpochMilli() / 1000"
      }
    }
  ]
}
