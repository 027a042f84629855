version: 1
title: Changing documents on the way in
objectives: ['4.5']
level: first-step
minutes: 15
intro: |
  A camping site takes bookings from several forms, and tidies them as they are indexed. The pipeline `pitch-defaults`
  exists. `POST _ingest/pipeline/NAME/_simulate` tries a pipeline without indexing.
links:
  - https://www.elastic.co/docs/manage-data/ingest/transform-enrich/ingest-pipelines
  - https://www.elastic.co/docs/reference/enrich-processor/set-processor
  - https://www.elastic.co/docs/reference/enrich-processor/convert-processor
tasks:
  - text: |
      Create an ingest pipeline `tidy-booking` that:
      - renames `mail` to `email`, and lowers its case
      - removes `card_number`, if it is there
      - sets `origin` to `web`
    hints:
      - A pipeline is a list of `processors`, run in order.
      - >-
        You need `rename`, `lowercase`, `remove` and `set`. A missing field is an error unless you add
        `ignore_missing`.
    checks:
      renames and lowers the address:
        ingest: tidy-booking
        document: { mail: Guest@Example.COM, card_number: '0000' }
        gives: { email: guest@example.com, mail: null }
      removes the card number:
        ingest: tidy-booking
        document: { mail: a@example.com, card_number: '0000' }
        gives: { card_number: null }
      sets the origin, with or without a card:
        { ingest: tidy-booking, document: { mail: a@example.com }, gives: { origin: web } }
    explanation: |
      Each processor sees what the one before it left, so after the rename the field is `email`.

  - text: |
      Create an ingest pipeline `parse-booking` that:
      - turns `nights`, which arrives as text such as `"3"`, into a whole number
      - turns `extras`, such as `"power,dog"`, into a list
      - sets `received` to the time of ingestion
    hints:
      - Use `convert`, `split` and `set`.
      - The time is `{{{_ingest.timestamp}}}`.
    checks:
      converts the nights: { ingest: parse-booking, document: { nights: '12', extras: dog }, gives: { nights: 12 } }
      splits the extras:
        ingest: parse-booking
        document: { nights: '1', extras: 'power,late arrival,dog' }
        gives: { extras: [power, late arrival, dog] }
      stamps the time:
        ingest: parse-booking
        document: { nights: '1', extras: dog }
        gives: { received: { $matches: '^\d{4}-\d\d-\d\dT' } }
    explanation: |
      A mapping would read `"3"` as a number, yet `_source` would keep the text. A pipeline changes `_source` itself.

  - text: |
      Create the index `pitches` so that every document indexed into it goes through the pipeline `pitch-defaults`,
      without the writer having to name it.
    hints:
      - A request can name a pipeline with `?pipeline=`, and an index can name one for all requests.
      - The setting is `index.default_pipeline`.
    checks:
      runs the pipeline:
        send: |
          PUT pitches/_doc/probe
          {"number": 7}
          GET pitches/_doc/probe
        expect: { _source.checked: true }
    explanation: |
      The default pipeline runs when a request names none. `index.final_pipeline` runs in any case, after all others.
