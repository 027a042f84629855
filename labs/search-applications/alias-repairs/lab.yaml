version: 1
title: Aliases that misbehave
objectives: ['3.4']
level: practice
minutes: 12
repair: true
intro: |
  Invoices are kept in `invoices-2024` and `invoices-2025`, with a keyword `state` whose values are `Open` and `Paid`.
  Three aliases point to them, and none does its job. Mend the aliases, and leave the documents as they are.
links:
  - https://www.elastic.co/docs/manage-data/data-store/aliases
tasks:
  - text: |
      Indexing through `invoices` fails. New documents should go to `invoices-2025`, and searches should still cover
      both years.
    hints:
      - Try to index a document through the alias, and read the error.
      - Adding an alias again replaces its options for that index.
    checks:
      searches both years: { send: GET invoices/_search, finds: [1, 2, 3, 4], guard: true }
      writes to this year:
        send: |
          PUT invoices/_doc/probe
          {"state": "Open"}
        expect: { _index: invoices-2025 }
    explanation: |
      With two indices and no write index, Elasticsearch cannot know where a document belongs, and refuses it.

  - text: |
      `invoices-open` should show the open invoices of both years, and shows nothing.
    hints:
      - '`GET _alias/invoices-open` shows the filter. Run it as a query.'
      - The filter must be mended on both indices.
    checks:
      shows the open invoices: { send: GET invoices-open/_search, finds: [1, 3] }
      shows new ones too:
        send: |
          PUT invoices-2025/_doc/new-open
          {"state": "Open"}
          PUT invoices-2025/_doc/new-paid
          {"state": "Paid"}
          GET invoices-open/_search
        finds: [1, 3, new-open]
    explanation: |
      The filter asked for `open`, and the keyword holds `Open`. An alias accepts any valid query, whether or not it
      ever matches.

  - text: |
      `invoices-current` should cover only `invoices-2025`. Last year's index must stay.
    hints:
      - At the turn of the year, the alias was added to the new index and nothing else was done.
      - Remove the alias from the old index.
    checks:
      covers this year only: { send: GET invoices-current/_search, finds: [3, 4] }
      keeps last year's index: { send: GET invoices-2024/_search, finds: [1, 2], guard: true }
    explanation: |
      Adding an alias to one index never takes it from another. A switch needs a `remove` as well as an `add`.
