version: 1
title: Data streams that look after themselves
objectives: ['1.5', '1.4']
level: exam
minutes: 25
intro: |
  A payment provider is setting up its telemetry. Grading moves the embedded engine's clock forward, so this lab
  cannot be graded on a real cluster. You can do the same with a line such as `# @advance 30d`.
links:
  - https://www.elastic.co/docs/manage-data/data-store/data-streams
  - https://www.elastic.co/docs/manage-data/lifecycle/index-lifecycle-management/index-lifecycle
  - https://www.elastic.co/docs/manage-data/lifecycle/data-stream
tasks:
  - text: |
      Create the data stream `terminal-metrics-eu` from an index template `terminal-metrics` for `terminal-metrics-*`.
      Its backing indices have 2 primary shards and no replicas, a `keyword` field `metric` and a `float` field
      `value`, and are managed by the existing policy `terminal-hourly`.
    hints:
      - The policy is a setting in the template, as for any index.
      - A data stream needs no rollover alias and no first index.
    checks:
      is a data stream:
        send: GET _data_stream/terminal-metrics-eu
        expect: { data_streams.0.template: terminal-metrics }
      has the settings: { settings: terminal-metrics-eu, values: { number_of_shards: 2, number_of_replicas: 0 } }
      maps the fields: { mapping: terminal-metrics-eu, fields: { metric: keyword, value: float } }
      rolls over by itself:
        send: |
          POST terminal-metrics-eu/_doc
          {"@timestamp": "2025-03-04T08:00:00Z", "metric": "latency", "value": 0.2}
          # @advance 80m
          GET _data_stream/terminal-metrics-eu
        expect: { data_streams.0.ilm_policy: terminal-hourly, data_streams.0.generation: { $min: 2 } }
      has the given pattern:
        send: GET _index_template/terminal-metrics
        expect: { index_templates.0.index_template.index_patterns: { $set: ['terminal-metrics-*'] } }
        guard: true
    explanation: |
      A data stream does what a rollover alias does, without the set-up: the template and one request are enough.

  - text: |
      Create a lifecycle policy `refund-log`, an index template `refund-log` for `refund-log-*`, and from it the data
      stream `refund-log-live`. Each backing index:
      - is rolled over after 2 hours, however many documents it has
      - turns warm as soon as it is rolled over, and is then made read-only
      - turns cold after 4 hours of being warm
      - is deleted after 6 hours of being cold
    hints:
      - '`min_age` counts from the rollover, not from the phase before.'
      - Warm starts at 0, and the other two at the sums of what comes before them.
    checks:
      is a managed data stream:
        send: GET _data_stream/refund-log-live
        expect: { data_streams.0.template: refund-log, data_streams.0.ilm_policy: refund-log }
      rolls over and turns warm:
        send: GET _ilm/policy/refund-log
        expect:
          refund-log.policy.phases.hot.actions.rollover.max_age: { $quantity: 2h }
          refund-log.policy.phases.hot.actions.rollover.max_docs: null
          refund-log.policy.phases.warm.min_age: { $quantity: 0ms }
          refund-log.policy.phases.warm.actions.readonly: { $exists: true }
      turns cold:
        { send: GET _ilm/policy/refund-log, expect: { refund-log.policy.phases.cold.min_age: { $quantity: 4h } } }
      is deleted:
        send: GET _ilm/policy/refund-log
        expect:
          refund-log.policy.phases.delete.min_age: { $quantity: 10h }
          refund-log.policy.phases.delete.actions.delete: { $exists: true }
      has the given pattern:
        send: GET _index_template/refund-log
        expect: { index_templates.0.index_template.index_patterns: { $set: ['refund-log-*'] } }
        guard: true
    explanation: |
      Counted from the rollover, warm starts at once, cold at 4 hours, and deletion at 4 + 6 = 10 hours.

  - text: |
      Create the data stream `heartbeats-eu` from an index template `heartbeats` for `heartbeats-*`. Its data must be
      kept for 7 days by the data stream's own lifecycle, with no lifecycle policy.
    hints:
      - A data stream can have a `lifecycle`, which stands in `template` beside `settings` and `mappings`.
      - Its one essential option is `data_retention`.
    checks:
      is a data stream: { send: GET _data_stream/heartbeats-eu, expect: { data_streams.0.template: heartbeats } }
      keeps data for 7 days:
        send: GET _data_stream/heartbeats-eu
        expect: { data_streams.0.lifecycle.data_retention: { $quantity: 7d }, data_streams.0.ilm_policy: null }
        weight: 2
      has the given pattern:
        send: GET _index_template/heartbeats
        expect: { index_templates.0.index_template.index_patterns: { $set: ['heartbeats-*'] } }
        guard: true
    explanation: |
      The data stream lifecycle rolls over and deletes with no phases to design. The retention is a minimum: a backing
      index goes only when all of it is old enough.
