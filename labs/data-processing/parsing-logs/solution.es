# Task 1
# The pattern looks like the line.
PUT _ingest/pipeline/machine-log
{
  "processors": [
    { "dissect": { "field": "message", "pattern": "%{logged} [%{level}] %{text}" } },
    { "set": { "field": "level_tag", "value": "{{{level}}}_EVENT" } }
  ]
}

# Task 2
# The pipeline's own on_failure catches any processor's error.
PUT _ingest/pipeline/machine-sale
{
  "processors": [
    {
      "grok": {
        "field": "message",
        "patterns": [
          "^sold %{INT:units:int} x %{WORD:slot} for %{NUMBER:amount:double} EUR$"
        ]
      }
    }
  ],
  "on_failure": [{ "set": { "field": "unparsed", "value": true } }]
}

# Task 3
# First a proper date, then the number.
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
        "source": "ctx.epoch_seconds = ZonedDateTime.parse(ctx['@timestamp']).toEpochSecond()"
      }
    }
  ]
}
