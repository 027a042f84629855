# Task 1
# @fails maps codes
PUT firewall-events
{
  "mappings": {
    "dynamic_templates": [
      { "addresses": { "match": "*_ip", "mapping": { "type": "ip" } } },
      { "times": { "match": "time_*", "mapping": { "type": "date" } } },
      {
        "codes": {
          "match": "*code*",
          "match_mapping_type": "string",
          "mapping": { "type": "keyword" }
        }
      }
    ]
  }
}
