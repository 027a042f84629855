# Task 1
# @fails connects to the cluster
PUT _cluster/settings
{
  "persistent": {
    "cluster.remote.south": { "seeds": ["lisbon:9200"], "skip_unavailable": false }
  }
}
