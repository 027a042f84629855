# Task 3
# @fails keeps data for 7 days
PUT _index_template/heartbeats
{
  "index_patterns": ["heartbeats-*"],
  "data_stream": {},
  "template": { "lifecycle": {} }
}

PUT _data_stream/heartbeats-eu
