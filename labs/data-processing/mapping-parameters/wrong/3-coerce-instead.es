# Task 3
# @fails accepts a bad estimate
PUT damage-reports
{
  "mappings": {
    "properties": {
      "estimate": { "type": "integer", "coerce": true },
      "assessor": { "type": "keyword", "null_value": "unassigned" }
    }
  }
}
