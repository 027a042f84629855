version: 1
title: Policies that never act
objectives: ['1.4']
level: practice
minutes: 18
repair: true
intro: |
  A hospital laundry's disks keep filling up, although it has lifecycle policies. `GET INDEX/_ilm/explain` is the
  place to start. Grading moves the embedded engine's clock forward, so this lab cannot be graded on a real cluster.
  You can do the same with a line such as `# @advance 30d`.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/explain-lifecycle
  - https://www.elastic.co/docs/manage-data/lifecycle/index-lifecycle-management/index-lifecycle
tasks:
  - text: |
      The policy `washer-cleanup` should delete every `washer-` index at 10 days of age, and has never deleted one.
      Make it manage both `washer-week-1` and all future ones. Those must keep the mapping that the template `washers`
      gives them.
    hints:
      - Does any index name the policy?
      - The template needs the setting for future indices, and the existing index needs it too.
    checks:
      manages the existing index: { settings: washer-week-1, values: { lifecycle.name: washer-cleanup } }
      manages future indices:
        { send: PUT washer-probe, settings: washer-probe, values: { lifecycle.name: washer-cleanup } }
      keeps the mapping: { mapping: washer-probe, fields: { program: keyword }, guard: true }
      deletes them in time:
        send: |
          # @advance 241h
          GET washer-*/_settings
        expect: { washer-week-1: null, washer-probe: null }
    explanation: |
      A policy knows nothing of index patterns. It was attached to nothing, and a template reaches only the indices
      that are created after it.

  - text: |
      `dryer-loads` should be managed by the existing policy `dryer-cleanup`, and be deleted at 20 days of age. There
      are two faults.
    hints:
      - Compare the policy's name with the index's setting.
      - Then read the policy's `min_age`.
    checks:
      names the right policy: { settings: dryer-loads, values: { lifecycle.name: dryer-cleanup } }
      keeps it for 20 days:
        send: |
          # @advance 479h
          GET dryer-loads
        expect: { $status: 200 }
        guard: true
      deletes it then:
        send: |
          # @advance 2h
          GET dryer-loads
        expect: { $status: 404 }
    explanation: |
      An index may name a policy that does not exist; the only sign is in `_ilm/explain`. And a policy with a wrong
      number works perfectly, only too late.

  - text: |
      `press-000001` should roll over daily, with applications writing to and searching `press`. It never does. Mend
      it, and keep its document.
    hints:
      - The index names a rollover alias. Does that alias exist?
      - Add it to the index as the write alias.
    checks:
      writes to the series:
        send: |
          PUT press/_doc/2
          {"sheets": 25}
        expect: { _index: { $matches: '^press-\d+$' } }
      rolls over after a day:
        send: |
          # @advance 25h
          PUT press/_doc/3
          {"sheets": 31}
          GET press-*/_search?size=0
          {"query": {"ids": {"values": ["2", "3"]}}, "aggs": {"indices": {"cardinality": {"field": "_index"}}}}
        expect: { aggregations.indices.value: 2 }
        advice: Documents written a day apart belong in different indices
      searches the whole series:
        send: |
          GET press/_search
          {"query": {"ids": {"values": ["1", "2", "3"]}}}
        finds: [1, 2, 3]
    explanation: |
      `rollover_alias` only says which alias to roll over; it does not create it. The first index of a series needs
      the alias added by hand.
