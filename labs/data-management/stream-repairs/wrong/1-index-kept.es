# Task 1
# @fails is a data stream
PUT _index_template/toll-passes
{
  "index_patterns": ["passes-*"],
  "data_stream": {},
  "template": { "mappings": { "properties": { "plate": { "type": "keyword" } } } }
}

PUT _data_stream/passes-north
