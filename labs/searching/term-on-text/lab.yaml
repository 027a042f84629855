version: 1
title: The term query that finds nothing
objectives: ['2.1']
level: practice
minutes: 10
repair: true
intro: |
  The index `parcels` was never given a mapping, so Elasticsearch guessed one from the documents. Each has `tracking`,
  a list of codes such as `Kx7-Q2`, a `depot` such as `North Harbour`, and a `note`. Codes that differ only in case
  are different codes. Each task starts from a search that does not do what it should.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-term-query
  - https://www.elastic.co/docs/reference/elasticsearch/mapping-reference/multi-fields
tasks:
  - text: |
      Mend the search so that it finds the parcels with exactly the tracking code `Kx7-Q2`.
    starter: |
      GET parcels/_search
      {
        "query": { "term": { "tracking": "Kx7-Q2" } }
      }
    hints:
      - Look at `GET parcels/_mapping`, and at what `_analyze` makes of the code.
      - A guessed string field is text, with a sub-field that keeps each value whole.
    checks:
      finds exactly that code: { search: matches, show: [tracking] }
    explanation: |
      The text field holds the tokens `kx7` and `q2`, and a `term` query looks for `Kx7-Q2` unchanged.
      `tracking.keyword` holds each code whole. That the field is a list makes no difference.

  - text: |
      Mend the search so that it finds only the parcels whose depot is exactly `North Harbour`.
    starter: |
      GET parcels/_search
      {
        "query": { "match": { "depot": "North Harbour" } }
      }
    hints:
      - 'This search finds too much: any one of the words is enough for it.'
      - Even a phrase would also find a longer name. Compare whole values.
    checks:
      finds exactly that depot: { search: matches, show: [depot] }
    explanation: |
      On a text field, `match` finds either word and `match_phrase` finds "North Harbour Annex" too. Only the keyword
      sub-field can tell that a value is exactly this and no more.

  - text: |
      Mend the search so that it finds the parcels whose `note` has the word "fragile" anywhere, in any case.
    starter: |
      GET parcels/_search
      {
        "query": { "term": { "note.keyword": "Fragile" } }
      }
    hints:
      - This time the whole value is the wrong thing to compare.
      - Use a full-text query on the text field.
    checks:
      finds the word in any note: { search: matches, show: [note] }
    explanation: |
      The opposite mistake: a keyword can only be equal or not. Words inside a value are found through the text field,
      with a query that is analyzed as the field was.
