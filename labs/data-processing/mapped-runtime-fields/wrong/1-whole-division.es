# Task 1
# @fails gives the seconds
PUT traffic/_mapping
{
  "runtime": {
    "seconds": {
      "type": "double",
      "script": { "source": "emit(doc['duration_ms'].value / 1000)" }
    }
  }
}
