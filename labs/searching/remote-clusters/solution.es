# Task 1
# Transient settings would be lost at a restart.
PUT _cluster/settings
{
  "persistent": {
    "cluster.remote.south": { "seeds": ["lisbon:9300"], "skip_unavailable": false }
  }
}

# Task 2
# Only the remote index is named.
GET south:stock/_search
{
  "query": { "range": { "units": { "lt": 5 } } }
}

# Task 3
# One local index and one remote.
GET stock,south:stock/_search
{
  "query": { "match": { "item": "Lamp" } }
}
