# Task 1
PUT menu-items
{
  "mappings": {
    "properties": {
      "item_id": { "type": "keyword" },
      "description": {
        "type": "text",
        "fields": { "exact": { "type": "keyword", "ignore_above": 512 } }
      },
      "price": { "type": "float", "coerce": false },
      "available": { "type": "boolean" }
    }
  }
}

# Task 2
PUT kitchens
{
  "mappings": {
    "properties": {
      "name": { "type": "text" },
      "location": { "type": "geo_point", "ignore_malformed": true },
      "gateway": { "type": "ip" }
    }
  }
}

# Task 3
PUT couriers
{
  "mappings": {
    "properties": {
      "handle": { "type": "keyword" },
      "shifts": {
        "type": "object",
        "properties": { "note": { "type": "text" }, "deliveries": { "type": "integer" } }
      }
    }
  }
}
