# @load orders 60 into sales-home
PUT _cluster/settings
{
  "persistent": {
    "cluster.remote.north.seeds": ["oslo:9300"],
    "cluster.remote.west.seeds": ["quito:9200"]
  }
}

# @connection embedded/oslo
# @load orders 40 into sales-north
# @connection embedded/quito
# @load orders 25 into sales-west
