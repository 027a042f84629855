# Task 1
# No _source, and a decimal divisor.
PUT _ingest/pipeline/gym-visit
{
  "processors": [{ "script": { "source": "ctx.hours = ctx.minutes / 60.0" } }]
}

# Task 2
# The new name, and an optional nickname.
PUT _ingest/pipeline/gym-member
{
  "processors": [
    { "rename": { "field": "club", "target_field": "branch" } },
    { "uppercase": { "field": "branch" } },
    { "trim": { "field": "nickname", "ignore_missing": true } }
  ]
}

# Task 3
# The future, and then the past.
PUT gym-classes/_settings
{
  "index.default_pipeline": "gym-class"
}

POST gym-classes/_update_by_query
