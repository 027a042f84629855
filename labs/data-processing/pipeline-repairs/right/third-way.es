# Task 1
PUT _ingest/pipeline/gym-visit
{
  "processors": [{ "script": { "source": "ctx['hours'] = ctx['minutes'] / 60.0" } }]
}

# Task 2
PUT _ingest/pipeline/gym-member
{
  "processors": [
    { "rename": { "field": "club", "target_field": "branch" } },
    { "uppercase": { "field": "branch" } },
    { "trim": { "field": "nickname", "if": "ctx.nickname != null" } }
  ]
}

# Task 3
PUT gym-classes/_settings
{
  "index.final_pipeline": "gym-class"
}

POST gym-classes/_update_by_query
