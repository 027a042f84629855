# Task 3
# @fails mends the old documents
PUT gym-classes/_settings
{
  "index.default_pipeline": "gym-class"
}
