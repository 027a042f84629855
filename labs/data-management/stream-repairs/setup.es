PUT _index_template/toll-passes
{
  "index_patterns": ["passes-*"],
  "template": { "mappings": { "properties": { "plate": { "type": "keyword" } } } }
}

PUT passes-north

PUT _index_template/toll-cameras
{
  "index_patterns": ["cameras-*"],
  "data_stream": {},
  "template": { "mappings": { "properties": { "lane": { "type": "integer" } } } }
}

PUT _data_stream/cameras-north

PUT _index_template/toll-weather
{
  "index_patterns": ["roadweather-*"],
  "priority": 10,
  "data_stream": {},
  "template": { "mappings": { "properties": { "ice": { "type": "boolean" } } } }
}

PUT _index_template/road-defaults
{
  "index_patterns": ["road*"],
  "priority": 50,
  "template": { "settings": { "number_of_replicas": 0 } }
}
