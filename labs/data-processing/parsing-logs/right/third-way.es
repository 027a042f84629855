# Task 1
PUT _ingest/pipeline/machine-log
{
  "processors": [
    { "dissect": { "field": "message", "pattern": "%{logged} [%{level}] %{text}" } },
    { "script": { "source": "ctx.level_tag = ctx.level + '_EVENT'" } }
  ]
}

# Task 2
PUT _ingest/pipeline/machine-sale
{
  "processors": [
    {
      "grok": {
        "field": "message",
        "patterns": [
          "^sold %{INT:units:int} x %{WORD:slot} for %{NUMBER:amount:double} EUR$"
        ],
        "on_failure": [{ "set": { "field": "unparsed", "value": true } }]
      }
    }
  ]
}

# Task 3
PUT _ingest/pipeline/machine-time
{
  "processors": [
    {
      "date": {
        "field": "local",
        "formats": ["dd/MM/yyyy HH:mm"],
        "target_field": "@timestamp",
        "timezone": "Europe/Berlin"
      }
    },
    {
      "script": {
        "source": "ctx.epoch_seconds = ZonedDateTime.parse(ctx['@timestamp']).toEpochSecond()"
      }
    }
  ]
}
