# Task 1
# @fails gives 2 shards
PUT _index_template/rider-profiles
{
  "index_patterns": ["riders-"],
  "template": {
    "settings": { "number_of_shards": 2 },
    "mappings": {
      "properties": { "name": { "type": "text" }, "age": { "type": "integer" } }
    }
  }
}
