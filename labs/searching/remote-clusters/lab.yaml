version: 1
title: Searching another cluster
objectives: ['2.6']
level: first-step
minutes: 15
intro: |
  A second cluster listens for other clusters at `lisbon:9300`. It has an index `stock`, and so has yours. In both,
  `item` is text, `depot` is a keyword and `units` is an integer.
links:
  - https://www.elastic.co/docs/solutions/search/cross-cluster-search
tasks:
  - text: |
      Register the cluster at `lisbon:9300` under the name `south`, in a way that survives a restart. Searches must
      fail, not skip it, when it cannot be reached.
    hints:
      - Remote clusters are cluster settings, under `cluster.remote.NAME`.
      - Put `seeds` and `skip_unavailable` under `persistent`, and check with `GET _remote/info`.
    checks:
      connects to the cluster: { send: GET _remote/info, expect: { south.connected: true } }
      does not skip it: { send: GET _remote/info, expect: { south.skip_unavailable: false } }
      survives a restart:
        { send: GET _cluster/settings, expect: { persistent.cluster.remote.south: { $exists: true } } }
    explanation: |
      A seed is the transport address of a node, on port 9300, not its HTTP address. `skip_unavailable` is true by
      default, so a cluster that is down is left out of the result unless you say otherwise.

  - text: |
      On the remote cluster `south` only, find the documents of `stock` with fewer than 5 `units`.
    hints:
      - The request goes to your own cluster, which passes it on.
      - Write the index as `CLUSTER:INDEX`.
    checks:
      finds the remote documents: { search: matches, show: [_index, units] }
    explanation: |
      The name before the colon is the one that you registered, whatever the other cluster calls itself. Hits from
      there carry it in their `_index`.

  - text: |
      In one search, find the documents whose `item` has the word "lamp" in `stock` on your own cluster and in `stock`
      on the remote cluster `south`.
    hints:
      - A search takes a list of indices, with commas and no spaces.
      - A name without a colon is local.
    checks:
      searches both clusters: { search: matches, show: [_index, item] }
    explanation: |
      Local and remote indices mix freely in one list. `*:stock` would mean every remote cluster, but not your own.
