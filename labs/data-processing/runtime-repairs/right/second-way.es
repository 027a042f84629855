# Task 1
PUT boat-hire/_mapping
{
  "runtime": {
    "refund": {
      "type": "long",
      "script": "for (long paid : doc['deposit']) { emit(paid - 5) }"
    }
  }
}

# Task 2
PUT boat-hire/_mapping
{
  "runtime": { "hours": { "type": "double", "script": "emit(doc['minutes'].value / 60d)" } }
}

# Task 3
POST boat-hire/_mapping
{
  "runtime": { "boat": null }
}
