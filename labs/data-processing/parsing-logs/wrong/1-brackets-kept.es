# Task 1
# @fails extracts the parts
PUT _ingest/pipeline/machine-log
{
  "processors": [
    { "dissect": { "field": "message", "pattern": "%{logged} %{level} %{text}" } },
    { "set": { "field": "level_tag", "value": "{{{level}}}_EVENT" } }
  ]
}
