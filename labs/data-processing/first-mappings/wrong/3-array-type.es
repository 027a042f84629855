# Task 3
# @fails maps the shifts
PUT couriers
{
  "mappings": {
    "properties": {
      "handle": { "type": "keyword" },
      "shifts": {
        "type": "array",
        "properties": { "note": { "type": "text" }, "deliveries": { "type": "integer" } }
      }
    }
  }
}
