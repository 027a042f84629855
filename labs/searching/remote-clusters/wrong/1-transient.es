# Task 1
# @fails survives a restart
PUT _cluster/settings
{
  "transient": {
    "cluster.remote.south": { "seeds": ["lisbon:9300"], "skip_unavailable": false }
  }
}
