version: 1
title: Settings for indices yet to come
objectives: ['1.2']
level: first-step
minutes: 12
intro: |
  A bike-sharing scheme starts new indices all the time, and wants them to come out alike.
links:
  - https://www.elastic.co/docs/manage-data/data-store/templates
tasks:
  - text: |
      Create an index template named `rider-profiles` for every index whose name starts with `riders-`. Such an index
      must get 2 primary shards, a `text` field `name` and an `integer` field `age`.
    hints:
      - Use `PUT _index_template/NAME` with `index_patterns`.
      - '`settings` and `mappings` go inside `template`.'
    checks:
      is stored under its name: { send: GET _index_template/rider-profiles, expect: { $status: 200 }, guard: true }
      gives 2 shards: { send: PUT riders-probe, settings: riders-probe, values: { number_of_shards: 2 } }
      maps the fields: { mapping: riders-probe, fields: { name: text, age: integer } }
      leaves other indices alone: { send: PUT ridership, mapping: ridership, fields: { age: null }, guard: true }
    explanation: |
      A template is applied once, when an index with a matching name is created. It changes no index that exists
      already.

  - text: |
      Create an index template named `monthly-trips` for every index whose name starts with `trips-`. Such an index
      must get 2 replicas, a `keyword` field `station` and a `float` field `distance_km`, and join the alias
      `all-trips`. Then create the index `trips-2025-06` from it.
    hints:
      - '`template` takes `aliases` too.'
      - Once the template is stored, `PUT trips-2025-06` needs no body.
    checks:
      is stored under its name: { send: GET _index_template/monthly-trips, expect: { $status: 200 }, guard: true }
      creates June from it: { mapping: trips-2025-06, fields: { station: keyword, distance_km: float } }
      gives 2 replicas: { send: PUT trips-probe, settings: trips-probe, values: { number_of_replicas: 2 } }
      maps later indices: { mapping: trips-probe, fields: { station: keyword, distance_km: float } }
      adds the alias: { send: GET trips-probe/_alias, expect: { trips-probe.aliases.all-trips: { $exists: true } } }
      leaves other indices alone: { send: PUT tripsheet, mapping: tripsheet, fields: { station: null }, guard: true }
    explanation: |
      With the alias in the template, each new month is searchable under the common name from its first document on.

  - text: |
      Create one index template named `dock-logs` for the indices whose names start with `docklog-` or with
      `lockerlog-`. They must get a refresh interval of 10 seconds, a `date` field `@timestamp`, a `keyword` field
      `level` and a `text` field `message`.
    hints:
      - '`index_patterns` is a list.'
      - 'Try the template without creating anything: `POST _index_template/_simulate_index/docklog-1`.'
    checks:
      is stored under its name: { send: GET _index_template/dock-logs, expect: { $status: 200 }, guard: true }
      maps the dock logs:
        send: PUT docklog-probe
        mapping: docklog-probe
        fields: { '@timestamp': date, level: keyword, message: text }
      sets up the locker logs:
        { send: PUT lockerlog-probe, settings: lockerlog-probe, values: { refresh_interval: 10s } }
      leaves other indices alone:
        { send: PUT backlog-probe, mapping: backlog-probe, fields: { level: null }, guard: true }
      leaves longer names alone:
        { send: PUT docklogistics, mapping: docklogistics, fields: { level: null }, guard: true }
    explanation: |
      One template can serve several patterns. Simulating an index shows the settings and mappings that it would get.
