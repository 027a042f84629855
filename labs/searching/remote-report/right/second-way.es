# Task 1
PUT _cluster/settings
{
  "persistent": {
    "cluster": {
      "remote": { "west": { "seeds": ["quito:9300"], "skip_unavailable": false } }
    }
  }
}

# Task 2
GET sales-*,*:sales-*/_search
{
  "size": 0,
  "aggs": {
    "channels": {
      "terms": { "field": "channel" },
      "aggs": { "revenue": { "sum": { "field": "total" } } }
    }
  }
}
