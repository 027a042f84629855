# Task 3
# @fails sets up the locker logs
PUT _index_template/dock-logs
{
  "index_patterns": ["docklog-*"],
  "template": {
    "settings": { "refresh_interval": "10s" },
    "mappings": {
      "properties": {
        "@timestamp": { "type": "date" },
        "level": { "type": "keyword" },
        "message": { "type": "text" }
      }
    }
  }
}
