version: 1
title: From requirements to an index
objectives: ['1.1', '4.1']
level: exam
minutes: 20
intro: |
  A travel site needs three indices. The requirements say what each field must do, and leave the types to you.
links:
  - https://www.elastic.co/docs/manage-data/data-store/mapping
  - https://www.elastic.co/docs/reference/elasticsearch/mapping-reference/nested
  - https://www.elastic.co/docs/reference/elasticsearch/mapping-reference/mapping-date-format
tasks:
  - text: |
      Create the index `travel-guides`, with 3 primary shards and 1 replica:
      - `body` is searched by its words
      - `regions` is a list of labels, matched only whole and with their case, and aggregated
      - `updated` is a date
      - `writers` is a list of objects with `name` (searched by its words) and `role` (a `keyword`); a query must be
        able to require a name and a role of the same writer
    hints:
      - In a list of plain objects, the values of each field are pooled.
      - '`writers` needs the type `nested`.'
    checks:
      has 3 shards and 1 replica: { settings: travel-guides, values: { number_of_shards: 3, number_of_replicas: 1 } }
      maps the guide's fields:
        mapping: travel-guides
        fields:
          {
            body: [text, match_only_text, search_as_you_type],
            regions: { type: [keyword, wildcard], normalizer: null, doc_values: true },
            updated: [date, date_nanos],
          }
      keeps each writer's fields together:
        mapping: travel-guides
        fields: { writers: nested, writers.name: [text, match_only_text, search_as_you_type], writers.role: keyword }
    explanation: |
      A plain object would let "Ines, photographer" match a guide by Ines the editor and some other photographer.
      `nested` indexes each writer as a document of its own.

  - text: |
      Create the index `travel-events` for log lines, with no replicas:
      - `@timestamp` is a date that arrives either like `2025-03-04 17:30:00` or as epoch milliseconds
      - `severity` is a `keyword`
      - `message` is searched by its words
    hints:
      - The default date format wants a `T` between the day and the time.
      - A `format` can list alternatives, separated by `||`.
    checks:
      has no replicas: { settings: travel-events, values: { number_of_replicas: 0 } }
      maps the fields:
        mapping: travel-events
        fields:
          { '@timestamp': [date, date_nanos], severity: keyword, message: [text, match_only_text, search_as_you_type] }
      reads both kinds of date:
        send: |
          PUT travel-events/_doc/written
          {"@timestamp": "2025-03-04 17:30:00"}
          PUT travel-events/_doc/number
          {"@timestamp": 1741109400000}
          GET travel-events/_search
          {"query": {"bool": {"filter": [{"ids": {"values": ["written", "number"]}}, {"range": {"@timestamp": {"format": "epoch_second", "gte": 1741109400, "lte": 1741109401}}}]}}}
        finds: [written, number]
    explanation: |
      The formats are tried in order. In a pattern, `MM` is the month and `mm` the minute; `HH` counts 24 hours and
      `hh` only 12.

  - text: |
      Create the index `travel-offers`:
      - `title` is searched by its words, and sorted on through a sub-field `title.sort`
      - `price` has decimals, and is used in ranges and averages
      - `seats` is a whole number of any size that you like
      - a document with any other field is rejected
    hints:
      - By default, an unknown field is added to the mapping.
      - '`dynamic` at the top of the mapping changes that.'
    checks:
      maps the fields:
        mapping: travel-offers
        fields:
          title: [text, match_only_text, search_as_you_type]
          title.sort: { type: keyword, doc_values: true }
          price: [double, float, half_float, scaled_float]
          seats: [long, integer, short, byte, unsigned_long]
        weight: 2
      keeps the decimals of a price:
        send: |
          PUT travel-offers/_doc/decimals
          {"price": 4.75}
          GET travel-offers/_search
          {"query": {"range": {"price": {"gt": 4.5, "lt": 5}}}}
        finds: [decimals]
        guard: true
      rejects other fields:
        send: |
          PUT travel-offers/_doc/probe
          {"title": "Two nights in Porto", "prize": 120}
        expect: { $status: 400 }
    explanation: |
      `"dynamic": "strict"` turns a misspelt field into an error at once. With `false` it would be kept in `_source`
      and silently not be searchable.
