version: 1
title: Streams that are not streams
objectives: ['1.5']
level: practice
minutes: 15
repair: true
intro: |
  A toll road's data streams are giving trouble. Mend the templates under their present names, and keep whatever else
  they set.
links:
  - https://www.elastic.co/docs/manage-data/data-store/data-streams
tasks:
  - text: |
      `passes-north` was meant to be a data stream, made by the template `toll-passes`, and came out as an ordinary
      index. It is still empty. Make it a data stream.
    hints:
      - The template lacks one key. But an index does not turn into a stream when its template changes.
      - Mend the template, delete the index, and create the stream.
    checks:
      is a data stream: { send: GET _data_stream/passes-north, expect: { data_streams.0.template: toll-passes } }
      keeps the mapping: { mapping: passes-north, fields: { plate: keyword }, guard: true }
    explanation: |
      Streams, indices and aliases share one set of names, so the index has to go before the stream can have its name.

  - text: |
      This request should add two events to the data stream `cameras-north`, and adds none. Mend it, keeping the times
      and lanes.
    starter: |
      POST cameras-north/_bulk
      {"index":{}}
      {"timestamp":"2025-03-04T08:00:00Z","lane":1}
      {"index":{}}
      {"timestamp":"2025-03-04T08:00:05Z","lane":2}
    hints:
      - A bulk request answers 200 even when its items fail. Read their errors, one fault at a time.
      - A stream takes only the `create` action, and the time field has a fixed name.
    checks:
      holds both events:
        send: |
          GET cameras-north/_search
          {"sort": ["@timestamp"], "fields": ["lane", {"field": "@timestamp", "format": "HH:mm:ss"}]}
        expect: { hits.hits.*.fields.lane.0: [1, 2], hits.hits.*.fields.@timestamp.0: ['08:00:00', '08:00:05'] }
    explanation: |
      Data streams are append-only, so they refuse `index`, which could overwrite. And every document needs
      `@timestamp`, with the at sign.

  - text: |
      The template `toll-weather` should make data streams of names that start with `roadweather-`, but creating one
      fails. Mend it. Other indices whose names start with `road` must still get no replicas.
    hints:
      - Simulate an index called `roadweather-north`. Which template wins?
      - Give the data stream's template the higher priority.
    checks:
      makes data streams:
        send: |
          PUT _data_stream/roadweather-probe
          GET _data_stream/roadweather-probe
        expect: { data_streams.0.template: toll-weather }
      keeps the mapping: { mapping: roadweather-probe, fields: { ice: boolean } }
      leaves other indices alone:
        { send: PUT roadworks, settings: roadworks, values: { number_of_replicas: 0 }, guard: true }
    explanation: |
      Only the matching template with the highest priority counts. If that one has no `data_stream`, the name cannot
      be a stream.
    harmless:
      60 to 120 at priority: Any priority above 50 will do.
