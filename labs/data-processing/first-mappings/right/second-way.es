# Task 1
PUT menu-items
{
  "mappings": {
    "properties": {
      "item_id": { "type": "keyword" },
      "description": { "type": "text", "fields": { "exact": { "type": "keyword" } } },
      "price": { "type": "float" },
      "available": { "type": "boolean" }
    }
  }
}

# Task 2
PUT kitchens

PUT kitchens/_mapping
{
  "properties": {
    "gateway": { "type": "ip" },
    "location": { "type": "geo_point" },
    "name": { "type": "text" }
  }
}

# Task 3
PUT couriers
{
  "mappings": {
    "properties": {
      "handle": { "type": "keyword" },
      "shifts.note": { "type": "text" },
      "shifts.deliveries": { "type": "integer" }
    }
  }
}
