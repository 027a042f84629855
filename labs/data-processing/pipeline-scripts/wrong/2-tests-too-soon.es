# Task 2
# @fails drops damaged books
PUT _ingest/pipeline/clean-listing
{
  "processors": [
    { "drop": { "if": "ctx.condition == 'damaged'" } },
    { "lowercase": { "field": "condition" } },
    { "lowercase": { "field": "genre" } },
    { "html_strip": { "field": "blurb" } }
  ]
}
