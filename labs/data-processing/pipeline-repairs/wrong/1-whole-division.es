# Task 1
# @fails keeps the fraction
PUT _ingest/pipeline/gym-visit
{
  "processors": [{ "script": { "source": "ctx.hours = ctx.minutes / 60" } }]
}
