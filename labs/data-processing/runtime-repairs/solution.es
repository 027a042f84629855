# Task 1
# No deposit, no value.
PUT boat-hire/_mapping
{
  "runtime": {
    "refund": {
      "type": "long",
      "script": "if (doc['deposit'].size() != 0) emit(doc['deposit'].value - 5)"
    }
  }
}

# Task 2
# A double, from a division of doubles.
PUT boat-hire/_mapping
{
  "runtime": {
    "hours": { "type": "double", "script": "emit(doc['minutes'].value / 60.0)" }
  }
}

# Task 3
# Null removes a runtime field.
PUT boat-hire/_mapping
{
  "runtime": { "boat": null }
}
