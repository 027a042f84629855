# Task 1
PUT boat-hire/_mapping
{
  "runtime": {
    "refund": {
      "type": "long",
      "script": "if (!doc['deposit'].isEmpty()) emit(doc['deposit'].value - 5)"
    }
  }
}

# Task 2
PUT boat-hire/_mapping
{
  "runtime": {
    "hours": {
      "type": "double",
      "script": "double minutes = doc['minutes'].value; emit(minutes / 60)"
    }
  }
}

# Task 3
PUT boat-hire/_mapping
{
  "properties": { "boat": { "type": "keyword" } },
  "runtime": { "boat": null }
}
