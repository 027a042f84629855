# Task 1
# 9300 is the transport port.
PUT _cluster/settings
{
  "persistent": { "cluster.remote.west.seeds": ["quito:9300"] }
}

# Task 2
# Patterns work on both sides of the colon too.
GET sales-home,north:sales-north,west:sales-west/_search
{
  "size": 0,
  "aggs": {
    "channels": {
      "terms": { "field": "channel" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    }
  }
}
