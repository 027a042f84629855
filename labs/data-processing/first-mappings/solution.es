# Task 1
# One description, indexed in two ways.
PUT menu-items
{
  "mappings": {
    "properties": {
      "item_id": { "type": "keyword" },
      "description": { "type": "text", "fields": { "exact": { "type": "keyword" } } },
      "price": { "type": "double" },
      "available": { "type": "boolean" }
    }
  }
}

# Task 2
# Neither special type is ever guessed.
PUT kitchens
{
  "mappings": {
    "properties": {
      "name": { "type": "text" },
      "location": { "type": "geo_point" },
      "gateway": { "type": "ip" }
    }
  }
}

# Task 3
# `properties` is what makes a field an object.
PUT couriers
{
  "mappings": {
    "properties": {
      "handle": { "type": "keyword" },
      "shifts": {
        "properties": { "note": { "type": "text" }, "deliveries": { "type": "integer" } }
      }
    }
  }
}
