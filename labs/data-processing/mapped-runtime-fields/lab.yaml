version: 1
title: Runtime fields in a mapping
objectives: ['4.6']
level: first-step
minutes: 15
intro: |
  The index `traffic` holds requests to a web shop. `path` is a keyword such as `/api/cart`, `duration_ms` and `bytes`
  are whole numbers, and some requests have no `bytes`. Add fields to its mapping without indexing anything again.
links:
  - https://www.elastic.co/docs/manage-data/data-store/mapping
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/retrieve-selected-fields
tasks:
  - text: |
      Add to the mapping of `traffic` a runtime field `seconds` of type `double`: `duration_ms` divided by 1000.
    hints:
      - A mapping has a `runtime` section beside `properties`.
      - The script calls `emit`. Divide by `1000.0` to keep the fraction.
    checks:
      is a runtime field: { mapping: traffic, fields: { seconds: { runtime: true, type: double } } }
      gives the seconds:
        send: |
          GET traffic/_search
          {"fields": ["seconds"]}
        returns: [seconds]
        weight: 3
    explanation: |
      A runtime field in the mapping is there for every search, and for old documents at once, because it is computed
      when it is read.

  - text: |
      Add to the mapping of `traffic` a runtime field `large` of type `boolean`. It is true when `bytes` is above
      30000, and false otherwise, also for requests without `bytes`.
    hints:
      - Reading the value of a missing field fails the whole search.
      - "`doc['bytes'].size()` is 0 for those documents."
    checks:
      is a runtime field: { mapping: traffic, fields: { large: { runtime: true, type: boolean } } }
      flags every request:
        send: |
          GET traffic/_search
          {"fields": ["large"]}
        returns: [large]
        weight: 3
    explanation: |
      A script in a mapping runs on every document that any search asks it about, so it has to cope with all of them.

  - text: |
      Add to the mapping of `traffic` a runtime field `area` of type `keyword`: `api` when `path` starts with `/api/`,
      and `site` otherwise. Then, with no hits, count the requests of each area in an aggregation named `areas`.
    hints:
      - A keyword's value is a Java string, with methods such as `startsWith`.
      - Once it is in the mapping, the search needs no `runtime_mappings`.
    checks:
      is a runtime field: { mapping: traffic, fields: { area: { runtime: true, type: keyword } } }
      counts each area: { aggregation: areas, named: true, weight: 3 }
      returns no hits: size
    explanation: |
      Searches cannot tell a mapped runtime field from an indexed one, so it can be indexed later for speed without
      any query changing.
