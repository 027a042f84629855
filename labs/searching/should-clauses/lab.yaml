version: 1
title: Required, optional and preferred
objectives: ['2.2', '2.1']
level: practice
minutes: 15
intro: |
  The index `places` lists restaurants, cafes, bars and hotels. `name` and `description` are text, and `name.keyword`
  is the whole name. `kind`, `cuisine`, `city` and `country` are keywords; `rating`, `reviews` and `price_level` are
  numbers; `open_late` is a boolean and `location` a geo point. Some places lack `cuisine`, `rating` or `open_late`.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-bool-query
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-minimum-should-match
tasks:
  - text: |
      Find the places in the `city` `Lisbon` that are of the `kind` `bar`, or have `open_late` set to true, or both.
    hints:
      - Beside a `filter` or `must` clause, `should` clauses become optional.
      - Set `minimum_should_match`, or put the alternatives in a `bool` query of their own.
    checks:
      requires one of the alternatives: { search: matches, show: [city, kind, open_late] }
    explanation: |
      `minimum_should_match` is 1 by default only when there is no `must` or `filter`. Otherwise it is 0, and `should`
      merely raises scores.

  - text: |
      Find the places that meet at least two of these three conditions:
      - `rating` is 4.5 or more
      - `price_level` is 1
      - `description` has the word "terrace"
    hints:
      - List all three under `should`.
      - '`minimum_should_match` can be more than 1.'
    checks:
      meets two of the three: { search: matches, show: [rating, price_level, description] }
    explanation: |
      `minimum_should_match` counts clauses, so there is no need to spell out the three possible pairs.
    harmless:
      match to term at query.bool.should.2: The word is already in lower case.

  - text: |
      Find the places whose `description` has the word "garden" or the word "river". Those of the `kind` `cafe` must
      get a higher score than they would for the words alone, and the others just the score of the words. Being a cafe
      must not be enough to be found.
    objective: '2.1'
    hints:
      - One part decides what is found, and the other only adds to the score.
      - Put the words under `must` and the kind under `should`.
    checks:
      finds either word: { search: matches, show: [kind, description] }
      prefers cafes:
        boosted: |
          GET places/_search
          { "query": { "match": { "description": "garden river" } } }
        show: [kind]
    explanation: |
      Beside `must`, a `should` clause finds nothing by itself, but adds its score to the documents that it matches.
      This is the usual way to prefer without requiring.
