# Task 2
# @fails extracts typed values
PUT _ingest/pipeline/machine-sale
{
  "processors": [
    {
      "grok": {
        "field": "message",
        "patterns": ["^sold %{INT:units} x %{WORD:slot} for %{NUMBER:amount:double} EUR$"]
      }
    }
  ],
  "on_failure": [{ "set": { "field": "unparsed", "value": true } }]
}
