version: 1
title: Lists, prefixes and misspellings
objectives: ['2.1']
level: practice
minutes: 15
intro: |
  The index `weblogs` holds the requests to a shop's web services from 1 to 14 March 2025. `@timestamp` is a date,
  `message` is text and `client_ip` an IP address. `service`, `method`, `path`, `level`, `country` and `agent` are
  keywords; `status`, `bytes` and `duration_ms` are numbers. Some entries lack `bytes` or `country`.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-terms-query
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-prefix-query
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-fuzzy-query
tasks:
  - text: |
      Find the entries whose `status` is 401, 429 or 503.
    hints:
      - You need one query for a list of exact values.
      - It is `terms`, with an `s`.
    checks:
      finds the three statuses: { search: matches, show: [status] }
    explanation: |
      `terms` matches a document that has any one of the listed values.

  - text: |
      Find the entries whose `path` starts with `/api/`.
    hints:
      - '`path` is a keyword, so its value is one term from the first character to the last.'
      - Use `prefix`, or `wildcard` with a `*` at the end only.
    checks:
      finds the API's paths: { search: matches, show: [path] }
    explanation: |
      A `prefix` query finds the terms that start with a text. Mind the last slash, without which `/apis` is found
      too.

  - text: |
      Most services write the `level` of an error as `ERROR`, but one writes `error`. Find the errors of all services.
    hints:
      - A keyword is compared letter for letter.
      - List both spellings, or use the `case_insensitive` option of `term`.
    checks:
      finds errors in either case: { search: matches, show: [level] }
    explanation: |
      `case_insensitive` makes a `term` query ignore the case of ASCII letters. The lasting cure is a normalizer in
      the mapping.

  - text: |
      Someone searched `message` for "conection". Write a search for that misspelt word which still finds the messages
      with "connection".
    hints:
      - The two words are one edit apart.
      - '`match` takes a `fuzziness`, such as `AUTO`.'
    checks:
      finds the word despite the typo: { search: matches, show: [message] }
    explanation: |
      A fuzzy match also finds terms that are a few insertions, deletions, changes or swaps away. `AUTO` allows more
      edits for longer words, up to two.
