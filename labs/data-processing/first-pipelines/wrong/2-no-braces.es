# Task 2
# @fails stamps the time
PUT _ingest/pipeline/parse-booking
{
  "processors": [
    { "convert": { "field": "nights", "type": "integer" } },
    { "split": { "field": "extras", "separator": "," } },
    { "set": { "field": "received", "value": "_ingest.timestamp" } }
  ]
}
