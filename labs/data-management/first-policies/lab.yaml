version: 1
title: A life cycle for indices
objectives: ['1.4']
level: first-step
minutes: 15
intro: |
  A cinema chain keeps its logs only as long as it needs them. The index `projector-faults` exists. Grading moves the
  embedded engine's clock forward, so this lab cannot be graded on a real cluster. You can do the same with a line
  such as `# @advance 30d`.
links:
  - https://www.elastic.co/docs/manage-data/lifecycle/index-lifecycle-management/index-lifecycle
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/explain-lifecycle
tasks:
  - text: |
      Create a lifecycle policy `keep-two-weeks` that deletes an index when it is 14 days old, and put
      `projector-faults` under it.
    hints:
      - A policy has `phases`, each with a `min_age` and `actions`. The `delete` phase needs the `delete` action.
      - An index names its policy in the setting `index.lifecycle.name`.
    checks:
      manages the index: { settings: projector-faults, values: { lifecycle.name: keep-two-weeks } }
      keeps it for 14 days:
        send: |
          # @advance 335h
          GET projector-faults
        expect: { $status: 200 }
        guard: true
      deletes it then:
        send: |
          # @advance 2h
          GET projector-faults
        expect: { $status: 404 }
    explanation: |
      A policy does nothing until an index names it. Without a rollover, `min_age` counts from the creation of the
      index.

  - text: |
      Create a lifecycle policy `daily-then-gone` that rolls an index over when it is 1 day old or its largest primary
      shard reaches 10 GB, and deletes it 30 days after the rollover.
    hints:
      - Rollover is an action of the `hot` phase.
      - >-
        Its conditions are `max_age` and `max_primary_shard_size`. After a rollover, `min_age` counts from that
        moment.
    checks:
      rolls over by age or size:
        send: GET _ilm/policy/daily-then-gone
        expect:
          daily-then-gone.policy.phases.hot.actions.rollover.max_age: { $quantity: 1d }
          daily-then-gone.policy.phases.hot.actions.rollover.max_primary_shard_size: { $quantity: 10gb }
          daily-then-gone.policy.phases.hot.actions.rollover.max_docs: null
      deletes after 30 days:
        send: GET _ilm/policy/daily-then-gone
        expect:
          daily-then-gone.policy.phases.delete.min_age: { $quantity: 30d }
          daily-then-gone.policy.phases.delete.actions.delete: { $exists: true }
    explanation: |
      Any one `max_` condition triggers the rollover. Later phases count from the rollover, so even the youngest
      document is kept for the whole 30 days.

  - text: |
      Create a lifecycle policy `keep-a-quarter` that deletes an index at 90 days of age, and an index template
      `box-office` that puts every new index whose name starts with `boxoffice-` under it.
    hints:
      - The template carries the setting that you would otherwise give each index.
      - Put `index.lifecycle.name` under `template.settings`.
    checks:
      is stored under its name: { send: GET _index_template/box-office, expect: { $status: 200 }, guard: true }
      manages new indices:
        { send: PUT boxoffice-probe, settings: boxoffice-probe, values: { lifecycle.name: keep-a-quarter } }
      keeps them for 90 days:
        send: |
          # @advance 2159h
          GET boxoffice-probe
        expect: { $status: 200 }
        guard: true
      deletes them then:
        send: |
          # @advance 2h
          GET boxoffice-probe
        expect: { $status: 404 }
      leaves other indices alone:
        { send: PUT boxoffices, settings: boxoffices, values: { lifecycle.name: null }, guard: true }
    explanation: |
      Attaching the policy in a template means that no index is forgotten. Indices that exist already need the setting
      by hand.
