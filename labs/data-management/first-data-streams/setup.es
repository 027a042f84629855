PUT _index_template/lift-alarms
{
  "index_patterns": ["alarms-*"],
  "data_stream": {},
  "template": { "mappings": { "properties": { "lift": { "type": "keyword" } } } }
}

PUT _data_stream/alarms-east
