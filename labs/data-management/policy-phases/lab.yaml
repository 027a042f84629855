version: 1
title: Hot, warm, cold and gone
objectives: ['1.4']
level: exam
minutes: 25
intro: |
  A wind farm's sensor data is read less as it ages. Grading moves the embedded engine's clock forward, so this lab
  cannot be graded on a real cluster. You can do the same with a line such as `# @advance 30d`.
links:
  - https://www.elastic.co/docs/manage-data/lifecycle/index-lifecycle-management/index-lifecycle
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/explain-lifecycle
tasks:
  - text: |
      Create a lifecycle policy `turbine-tiers`:
      - an index is rolled over after 7 days, however many documents it has
      - it then stays hot for 3 more days
      - it is then warm for 20 days, force-merged to 1 segment
      - it is then cold for 60 days, and loses its replicas on turning cold
      - it is then deleted
    hints:
      - The task gives how long each phase lasts, but `min_age` says when it starts.
      - >-
        Every `min_age` counts from the rollover, so add the durations up. Replicas are set by the `allocate` action.
    checks:
      rolls over weekly:
        send: GET _ilm/policy/turbine-tiers
        expect:
          turbine-tiers.policy.phases.hot.actions.rollover.max_age: { $quantity: 7d }
          turbine-tiers.policy.phases.hot.actions.rollover.max_docs: null
      turns warm:
        send: GET _ilm/policy/turbine-tiers
        expect:
          turbine-tiers.policy.phases.warm.min_age: { $quantity: 3d }
          turbine-tiers.policy.phases.warm.actions.forcemerge.max_num_segments: 1
          turbine-tiers.policy.phases.warm.actions.allocate.number_of_replicas: { $not: 0 }
      turns cold:
        send: GET _ilm/policy/turbine-tiers
        expect:
          turbine-tiers.policy.phases.cold.min_age: { $quantity: 23d }
          turbine-tiers.policy.phases.cold.actions.allocate.number_of_replicas: 0
      is deleted:
        send: GET _ilm/policy/turbine-tiers
        expect:
          turbine-tiers.policy.phases.delete.min_age: { $quantity: 83d }
          turbine-tiers.policy.phases.delete.actions.delete: { $exists: true }
    explanation: |
      Warm starts 3 days after the rollover, cold at 3 + 20 = 23, and deletion at 23 + 60 = 83. Copying the durations
      into `min_age` is the classic slip.

  - text: |
      The policy `blade-daily` exists, and rolls over daily. Set up a series of ordinary indices under it, without a
      data stream: an index template `blades` for `blades-*`, and the first index, `blades-000001`. Applications write
      to and search the alias `blades`. Rollovers must go on by themselves, day after day.
    hints:
      - The policy has to know which alias to roll over, and every index of the series needs that setting.
      - >-
        The template sets `index.lifecycle.name` and `index.lifecycle.rollover_alias`. The alias itself, with
        `is_write_index`, goes on the first index only.
    checks:
      is stored under its name: { send: GET _index_template/blades, expect: { $status: 200 }, guard: true }
      has its first index: { send: GET blades-000001, expect: { $status: 200 }, guard: true }
      writes to the series:
        send: |
          PUT blades/_doc/first
          {"rpm": 12}
        expect: { _index: { $matches: '^blades-\d+$' } }
      rolls over after a day:
        send: |
          # @advance 25h
          PUT blades/_doc/second
          {"rpm": 14}
          GET blades-*/_search?size=0
          {"query": {"ids": {"values": ["first", "second"]}}, "aggs": {"indices": {"cardinality": {"field": "_index"}}}}
        expect: { aggregations.indices.value: 2 }
        advice: Documents written a day apart belong in different indices
      rolls over again:
        send: |
          # @advance 25h
          PUT blades/_doc/third
          {"rpm": 9}
          GET blades-*/_search?size=0
          {"query": {"ids": {"values": ["first", "second", "third"]}}, "aggs": {"indices": {"cardinality": {"field": "_index"}}}}
        expect: { aggregations.indices.value: 3 }
        advice: Documents written a day apart belong in different indices
      searches the whole series:
        send: |
          GET blades/_search
          {"query": {"ids": {"values": ["first", "second", "third"]}}}
        finds: [first, second, third]
        guard: true
      has the given pattern:
        send: GET _index_template/blades
        expect: { index_templates.0.index_template.index_patterns: { $set: ['blades-*'] } }
        guard: true
    explanation: |
      The second index gets its settings from the template alone, so both must be there. The alias must not be in the
      template, since the rollover moves it.

  - text: |
      Change the policy `gearbox` so that it also rolls over at 5 million documents in the index, and deletes 1 year
      (365 days) after the rollover. Everything else in it must stay.
    hints:
      - There is no partial update of a policy.
      - '`GET` it, edit what is under `policy`, and `PUT` it back.'
    checks:
      rolls over by count too:
        send: GET _ilm/policy/gearbox
        expect: { gearbox.policy.phases.hot.actions.rollover.max_docs: 5000000 }
      deletes after a year:
        send: GET _ilm/policy/gearbox
        expect:
          gearbox.policy.phases.delete.min_age: { $quantity: 365d }
          gearbox.policy.phases.delete.actions.delete: { $exists: true }
      keeps the rest:
        send: GET _ilm/policy/gearbox
        expect:
          gearbox.policy.phases.hot.actions.rollover.max_age: { $quantity: 7d }
          gearbox.policy.phases.warm.min_age: { $quantity: 2d }
          gearbox.policy.phases.warm.actions.readonly: { $exists: true }
        guard: true
    explanation: |
      A policy is replaced whole, and gets a new version. An index finishes the phase that it is in and then follows
      the new version.
