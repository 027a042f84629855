version: 1
title: One report from three clusters
objectives: ['2.6', '2.5']
level: exam
minutes: 15
repair: true
intro: |
  Your cluster has the index `sales-home`. Two others, at `oslo:9300` and `quito:9300`, have `sales-north` and
  `sales-west`, and are meant to be registered as `north` and `west`. In every index, `country`, `channel` and
  `status` are keywords and `total` is a number.
links:
  - https://www.elastic.co/docs/solutions/search/cross-cluster-search
tasks:
  - text: |
      Searches of `west:sales-west` bring back nothing. Find out why and mend the persistent setting at fault. Leave
      `north` as it is.
    hints:
      - '`GET _remote/info` shows which clusters are connected, and at which address.'
      - Clusters talk to each other on the transport port.
    checks:
      reaches the west: { send: 'GET west:sales-west/_search', expect: { hits.total.value: 25 } }
      mends it for good:
        send: GET _cluster/settings
        expect: { transient.cluster.remote.west.seeds: null, persistent.cluster.remote.west: { $exists: true } }
        guard: true
      still reaches the north: { send: GET _remote/info, expect: { north.connected: true }, guard: true }
    explanation: |
      The seed had the HTTP port. Because unreachable clusters are skipped by default, searches went on without it;
      `_clusters.skipped` in the response was the only sign.

  - text: |
      In one search with no hits over `sales-home`, `sales-north` on `north` and `sales-west` on `west`, make a bucket
      for each `channel`, named `channels`, with the sum of `total` in each, named `revenue`.
    hints:
      - Aggregations need nothing special to work across clusters.
      - List the three indices, two of them with their cluster's name and a colon.
    checks:
      counts the orders of all three: { aggregation: channels, named: true }
      sums the revenue: { aggregation: channels>revenue, named: true }
      returns no hits: size
    explanation: |
      Each cluster aggregates its own shards, and the one that you asked merges the results.
