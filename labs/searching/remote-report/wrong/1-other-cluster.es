# Task 1
# @fails reaches the west
PUT _cluster/settings
{
  "persistent": { "cluster.remote.west.seeds": ["oslo:9300"] }
}
