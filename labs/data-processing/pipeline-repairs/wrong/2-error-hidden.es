# Task 2
# @fails tidies a member
PUT _ingest/pipeline/gym-member
{
  "processors": [
    { "rename": { "field": "club", "target_field": "branch" } },
    { "uppercase": { "field": "club", "ignore_missing": true } },
    { "trim": { "field": "nickname", "ignore_missing": true } }
  ]
}
