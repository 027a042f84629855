# Task 1
PUT _ingest/pipeline/gym-visit
{
  "processors": [{ "script": { "source": "ctx.hours = (double) ctx.minutes / 60" } }]
}

# Task 2
PUT _ingest/pipeline/gym-member
{
  "processors": [
    { "uppercase": { "field": "club" } },
    { "rename": { "field": "club", "target_field": "branch" } },
    { "trim": { "field": "nickname", "ignore_missing": true } }
  ]
}

# Task 3
PUT gym-classes/_settings
{
  "index.default_pipeline": "gym-class"
}

POST gym-classes/_update_by_query?pipeline=gym-class
