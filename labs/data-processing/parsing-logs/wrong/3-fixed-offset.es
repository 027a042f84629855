# Task 3
# @fails sets the timestamp
PUT _ingest/pipeline/machine-time
{
  "processors": [
    { "date": { "field": "local", "formats": ["dd/MM/yyyy HH:mm"], "timezone": "+01:00" } },
    {
      "script": {
        "source": "ctx.epoch_seconds = ZonedDateTime.parse(ctx['@timestamp']).toEpochSecond()"
      }
    }
  ]
}
