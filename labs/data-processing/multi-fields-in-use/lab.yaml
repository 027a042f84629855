version: 1
title: Adding and using sub-fields
objectives: ['4.3', '4.4']
level: exam
minutes: 20
intro: |
  The index `trail-reports` holds hikers' reports. `summary` is text with the standard analyzer and has a sub-field
  `summary.stemmed` with the `english` analyzer. `trail` is text, without any sub-field.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/mapping-reference/multi-fields
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/update-by-query-api
tasks:
  - text: |
      Search `trail-reports` for "flooding". Find every form of the word, and score each report by the sum of its
      scores in `summary` and `summary.stemmed`, so that the very word counts twice.
    hints:
      - Search both fields with the same text.
      - '`multi_match` of the type `most_fields` adds the scores.'
    checks:
      finds every form: { search: matches, show: [summary] }
      adds both scores: scores
    explanation: |
      The stemmed field decides what is found, and the plain field adds to the score of exact matches.
    harmless:
      drop query.multi_match.fields: No other field has this word.

  - text: |
      Give `trail` a `keyword` sub-field `trail.raw`, in place, and make it work for the reports that are already
      there.
    hints:
      - A sub-field can be added to an existing field, but old documents know nothing of it.
      - '`_update_by_query` without a body indexes every document again.'
    checks:
      adds the sub-field: { mapping: trail-reports, fields: { trail: text, trail.raw: keyword } }
      fills it for old reports:
        send: |
          GET trail-reports/_search
          {"query": {"terms": {"trail.raw": ["Eagle Ridge", "Ridge Loop"]}}}
        finds: [1, 2, 3]
    explanation: |
      A mapping change applies to documents that are indexed after it. Updating by query rewrites each one from its
      `_source`, which fills the new sub-field.

  - text: |
      Create the index `trail-names` with a field `name` that is indexed in three ways:
      - `name` is text, split by the `standard` tokenizer, in lower case and without accents
      - `name.sort` is a `keyword` that sorts without regard to case
      - `name.length` is the number of its words
    hints:
      - You need a custom analyzer, a normalizer, and a field type that counts tokens.
      - The built-in normalizer `lowercase` will do, and `token_count` needs an `analyzer`.
    checks:
      folds the words: { analyze: trail-names, field: name, text: Col-de-l’Écot Süd, tokens: [col, de, l'ecot, sud] }
      sorts without regard to case:
        send: |
          PUT trail-names/_doc/b
          {"name": "Birch Way"}
          PUT trail-names/_doc/a
          {"name": "ash Path North"}
          GET trail-names/_search
          {"query": {"ids": {"values": ["a", "b"]}}, "sort": ["name.sort"]}
        expect: { hits.hits.*._id: [a, b] }
      counts the words:
        send: |
          GET trail-names/_search
          {"query": {"bool": {"filter": [{"ids": {"values": ["a", "b"]}}, {"term": {"name.length": 3}}]}}}
        finds: [a]
    explanation: |
      Sub-fields can answer quite different questions about one value: which words it has, where it sorts, and how
      long it is.
