version: 1
title: Filters, routing and a switch without downtime
objectives: ['3.4']
level: exam
minutes: 15
intro: |
  A shop's application searches the alias `shelf`, which points to `shelf-v1`. A rebuilt index, `shelf-v2`, is ready.
  The indices `audit-2024` and `audit-2025` hold audit events, with the keywords `tenant` and `level`; the events of
  the tenant `acme` in `audit-2025` were indexed with the routing value `acme`.
links:
  - https://www.elastic.co/docs/manage-data/data-store/aliases
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/search-shard-routing
tasks:
  - text: |
      Move the alias `shelf` from `shelf-v1` to `shelf-v2` in a single request, so that no search ever sees both
      indices or neither. Keep `shelf-v1` itself.
    hints:
      - All the actions of one `_aliases` request take effect together.
      - List a `remove` and an `add`.
    checks:
      points to the new index only: { send: GET shelf/_search, finds: [new], weight: 2 }
      switches in one request: { used: POST _aliases, times: 1, only: true, guard: true }
      keeps the old index: { send: GET shelf-v1/_search, finds: [old], guard: true }
    explanation: |
      Two requests would leave a moment with no index or with two. One request is atomic, and swapping back is just as
      quick.

  - text: |
      Create the alias `acme-audit` for `audit-2025`. It must show only the events whose `tenant` is `acme`, and use
      the routing value `acme` for both searching and indexing.
    hints:
      - Routing picks a shard, and other tenants may share that shard, so you need a filter as well.
      - '`routing` in the `add` action sets both `index_routing` and `search_routing`.'
    checks:
      shows one tenant: { send: GET acme-audit/_search, finds: [3, 4] }
      routes by the tenant:
        send: GET audit-2025/_alias/acme-audit
        expect:
          { audit-2025.aliases.acme-audit.index_routing: acme, audit-2025.aliases.acme-audit.search_routing: acme }
      hides new tenants too:
        send: |
          PUT audit-2025/_doc/new-acme?routing=acme
          {"tenant": "acme", "level": "warning"}
          PUT audit-2025/_doc/new-cedar?routing=acme
          {"tenant": "cedar", "level": "info"}
          GET acme-audit/_search
        finds: [3, 4, new-acme]
    explanation: |
      Routing makes a search touch one shard instead of all, and the filter keeps other tenants on that shard out of
      sight.

  - text: |
      Create one alias, `audit-review`, that shows the events whose `level` is `error` from `audit-2024`, and those
      whose `level` is `error` or `warning` from `audit-2025`.
    hints:
      - A filter belongs to the pair of an alias and an index.
      - Use two `add` actions with the same alias and different filters.
    checks:
      filters each index its own way: { send: GET audit-review/_search, finds: [1, 3, 5] }
      hides other levels:
        send: |
          PUT audit-2024/_doc/6
          {"tenant": "birch", "level": "debug"}
          PUT audit-2025/_doc/7
          {"tenant": "birch", "level": "debug"}
          GET audit-review/_search
        finds: [1, 3, 5]
    explanation: |
      Each index behind an alias has its own filter and routing, and a search applies the right one to each.
