version: 1
title: A stream of events
objectives: ['1.5']
level: first-step
minutes: 12
intro: |
  A lift manufacturer collects events that are written once and never changed. The index template `lift-alarms`
  exists, and makes a data stream of any name that starts with `alarms-`. The data stream `alarms-east` exists.
links:
  - https://www.elastic.co/docs/manage-data/data-store/data-streams
tasks:
  - text: |
      Create an index template `lift-rides` so that any name that starts with `rides-` becomes a data stream when it
      is first written to. In it, `lift` is a `keyword` and `floors` is an `integer`.
    hints:
      - It is an ordinary index template with one more key.
      - 'Add `"data_stream": {}` beside `index_patterns`.'
    checks:
      is stored under its name: { send: GET _index_template/lift-rides, expect: { $status: 200 }, guard: true }
      makes data streams:
        send: |
          POST rides-probe/_doc
          {"@timestamp": "2025-03-04T08:00:00Z"}
          GET _data_stream/rides-probe
        expect: { data_streams.0.name: rides-probe }
      maps the fields: { mapping: rides-probe, fields: { lift: keyword, floors: integer } }
      leaves other indices alone: { send: PUT rideshare, mapping: rideshare, fields: { floors: null }, guard: true }
    explanation: |
      With `data_stream` in the template, the first write creates a stream and its first hidden backing index.
      `@timestamp` is mapped as a date for you.

  - text: |
      Create the data stream `alarms-west`, and add one event to it in which `lift` is `W-12` and the time is 08:15
      UTC on 4 March 2025.
    hints:
      - Every document of a data stream needs a `@timestamp`.
      - >-
        Streams only take new documents: `POST STREAM/_doc`, `PUT STREAM/_create/ID`, or `create` in a bulk request.
    checks:
      is a data stream: { send: GET _data_stream/alarms-west, expect: { data_streams.0.name: alarms-west } }
      holds the event:
        send: |
          GET alarms-west/_count
          {"query": {"bool": {"filter": [{"term": {"lift": "W-12"}}, {"term": {"@timestamp": "2025-03-04T08:15:00Z"}}]}}}
        expect: { count: 1 }
    explanation: |
      Writing to a name that matches the template creates the stream; `PUT _data_stream/NAME` creates an empty one. A
      write that could replace a document is refused.

  - text: |
      From now on, `alarms-` streams must map `cause` as a `keyword`, as well as `lift`. Change the template
      `lift-alarms`, and make `alarms-east` start a new backing index that has the field.
    hints:
      - A backing index takes its mapping from the template when it is created.
      - Update the template, and then `POST alarms-east/_rollover`.
    checks:
      has rolled over: { send: GET _data_stream/alarms-east, expect: { data_streams.0.generation: { $min: 2 } } }
      maps the new backing index: { mapping: alarms-east, fields: { lift: keyword, cause: keyword } }
      maps new streams: { send: PUT _data_stream/alarms-probe, mapping: alarms-probe, fields: { cause: keyword } }
    explanation: |
      A change to the template shows in a stream at its next rollover. Rolling over by hand makes that happen now.
