# Task 1
PUT _cluster/settings
{
  "persistent": {
    "cluster": {
      "remote": {
        "south": {
          "mode": "proxy",
          "proxy_address": "lisbon:9300",
          "skip_unavailable": "false"
        }
      }
    }
  }
}

# Task 2
GET south:stock/_search
{
  "query": { "range": { "units": { "lte": 4 } } }
}

# Task 3
GET south:stock,stock/_search
{
  "query": { "match": { "item": "Lamp" } }
}
