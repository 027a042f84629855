# Task 1
# @fails maps new indices
PUT _component_template/wind-fields
{
  "template": {
    "mappings": {
      "properties": { "speed": { "type": "float" }, "bearing": { "type": "short" } }
    }
  }
}

PUT _index_template/wind
{
  "index_patterns": ["wind-*"],
  "composed_of": ["wind-fields"]
}
