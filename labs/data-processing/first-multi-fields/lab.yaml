version: 1
title: One value, indexed several ways
objectives: ['4.3']
level: first-step
minutes: 15
intro: |
  A podcast directory searches, sorts and groups by the same values.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/mapping-reference/multi-fields
tasks:
  - text: |
      Create the index `podcasts` with a field `name` for full-text search, and a sub-field `name.raw` on which
      results can be sorted and aggregated by the exact name.
    hints:
      - Sub-fields go under `fields`, not under `properties`.
      - Make the field `text` and the sub-field `keyword`.
    checks:
      searches by word: { mapping: podcasts, fields: { name: [text, match_only_text, search_as_you_type] } }
      keeps the exact name:
        { mapping: podcasts, fields: { name.raw: { type: [keyword, wildcard], normalizer: null, doc_values: true } } }
    explanation: |
      A document gives the value once, and it is indexed once for each sub-field. Nothing is added to `_source`.

  - text: |
      Create the index `episodes` with a field `title` that is indexed in three ways:
      - `title` with the `standard` analyzer
      - `title.english` with the `english` analyzer
      - `title.exact` as a `keyword`
    hints:
      - '`fields` can hold several sub-fields.'
      - Each one has a type and an analyzer of its own.
    checks:
      keeps words as they are:
        { analyze: episodes, field: title, text: The Running Dogs, tokens: [the, running, dogs], guard: true }
      stems in the sub-field: { analyze: episodes, field: title.english, text: The Running Dogs, tokens: [run, dog] }
      keeps the exact title: { mapping: episodes, fields: { title: text, title.exact: keyword } }
    explanation: |
      The stemmed sub-field finds more, and the plain field tells which hits have the very word. Searching both ranks
      those first.

  - text: |
      Create the index `listeners`. Its field `postcode` holds values such as `"01067"`. It is a `keyword`, so that
      the leading zero counts, with a sub-field `postcode.number` that is an `integer`, for ranges. A postcode such as
      `"SW1A"` must be accepted too.
    hints:
      - A sub-field can have quite another type than its parent.
      - >-
        A value that one sub-field cannot read rejects the whole document, unless that sub-field has
        `ignore_malformed`.
    checks:
      maps both ways: { mapping: listeners, fields: { postcode: keyword, postcode.number: integer } }
      takes letters, and ranges of numbers:
        send: |
          PUT listeners/_doc/letters
          {"postcode": "SW1A"}
          PUT listeners/_doc/digits
          {"postcode": "00042"}
          GET listeners/_search
          {"query": {"range": {"postcode.number": {"gte": 42, "lte": 42}}}}
        finds: [digits]
    explanation: |
      Each sub-field parses the same original value in its own way, and has its own parameters.
