# Task 2
# @fails flags every request
PUT traffic/_mapping
{
  "runtime": {
    "large": {
      "type": "boolean",
      "script": { "source": "emit( doc['bytes'].value > 30000)" }
    }
  }
}
