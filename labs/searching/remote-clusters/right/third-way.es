# Task 1
PUT _cluster/settings
{
  "persistent": {
    "cluster.remote.south.seeds": "lisbon:9300",
    "cluster.remote.south.skip_unavailable": false
  }
}

# Task 2
GET sou*:stock/_search
{
  "query": { "range": { "units": { "lt": 5 } } }
}

# Task 3
GET stock,*:stock/_search
{
  "query": { "match": { "item": "Lamp" } }
}
