# Task 1
# @fails keeps each writer's fields together
PUT travel-guides
{
  "settings": { "number_of_shards": 3 },
  "mappings": {
    "properties": {
      "body": { "type": "text" },
      "regions": { "type": "keyword" },
      "updated": { "type": "date" },
      "writers": {
        "properties": { "name": { "type": "text" }, "role": { "type": "keyword" } }
      }
    }
  }
}
