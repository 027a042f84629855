version: 1
title: From log lines to fields
objectives: ['4.5']
level: exam
minutes: 25
intro: |
  A vending machine company receives plain lines of text in the field `message`.
links:
  - https://www.elastic.co/docs/reference/enrich-processor/grok-processor
  - https://www.elastic.co/docs/reference/enrich-processor/dissect-processor
  - https://www.elastic.co/docs/reference/enrich-processor/date-processor
tasks:
  - text: |
      Create an ingest pipeline `machine-log` for lines such as `2025-03-04T08:15:00Z [WARN] Coin slot is jammed`. It
      must set:
      - `logged`, the time as it is written
      - `level`, such as `WARN`
      - `text`, the rest of the line
      - `level_tag`, the level followed by `_EVENT`, such as `WARN_EVENT`
    hints:
      - The line has fixed separators, so `dissect` is enough; `grok` works too.
      - In `set`, `{{{level}}}` stands for a field's value.
    checks:
      extracts the parts:
        ingest: machine-log
        document: { message: '2025-11-30T23:59:01Z [ERROR] Door [left] is open' }
        gives: { logged: '2025-11-30T23:59:01Z', level: ERROR, text: 'Door [left] is open' }
        weight: 2
      tags the level:
        ingest: machine-log
        document: { message: '2025-01-02T03:04:05Z [INFO] Refilled' }
        gives: { level_tag: INFO_EVENT }
    explanation: |
      `dissect` cuts at literal text, and is quicker and easier to read than regular expressions. Its last key takes
      the rest of the line.

  - text: |
      Create an ingest pipeline `machine-sale` for lines such as `sold 2 x B14 for 3.80 EUR`. It must set `units` to a
      whole number, `slot` to text, and `amount` to a number. A line of any other form must still be indexed, with the
      field `unparsed` set to true.
    hints:
      - 'A `grok` pattern can convert as it captures: `%{INT:units:int}`.'
      - '`on_failure` lists processors to run in place of failing.'
    checks:
      extracts typed values:
        ingest: machine-sale
        document: { message: sold 12 x C3 for 14.25 EUR }
        gives: { units: 12, slot: C3, amount: 14.25, unparsed: { $not: true } }
        weight: 2
      marks other lines:
        ingest: machine-sale
        document: { message: out of change }
        gives: { unparsed: true, message: out of change }
    explanation: |
      Without `on_failure`, one odd line is rejected and lost. Marking it keeps it findable, so that the pattern can
      be improved.

  - text: |
      Create an ingest pipeline `machine-time` for documents whose field `local` holds a time in the zone
      `Europe/Berlin`, such as `04/03/2025 09:15` (day first). It must set `@timestamp` to that moment as an ISO 8601
      date, in any zone, and `epoch_seconds` to the same moment as a whole number of seconds since 1970.
    hints:
      - The `date` processor takes `formats` and a `timezone`, and writes `@timestamp`.
      - In a script, `ZonedDateTime.parse(...)` reads the result, and `toEpochSecond()` gives the number.
    checks:
      sets the timestamp:
        send: |
          PUT machine-time-probe/_doc/winter?pipeline=machine-time
          {"local": "02/01/2025 13:30"}
          PUT machine-time-probe/_doc/summer?pipeline=machine-time
          {"local": "02/07/2025 13:30"}
          GET machine-time-probe/_search
          {"query": {"terms": {"@timestamp": ["2025-01-02T12:30:00Z", "2025-07-02T11:30:00Z"]}}}
        finds: [winter, summer]
      counts the seconds:
        { ingest: machine-time, document: { local: 04/03/2025 18:30 }, gives: { epoch_seconds: 1741109400 } }
    explanation: |
      The `date` processor writes text, so a script has to parse it before it can do arithmetic. A named zone follows
      summer time.
