version: 1
title: Words and exact values
objectives: ['2.1']
level: first-step
minutes: 10
intro: |
  The index `blogs` holds the posts of a technical blog in 2025. `title` and `content` are text, and `title.keyword`
  is the whole title. `author`, `category`, `tags` and `status` are keywords, `published` is a date, and `views`,
  `likes` and `words` are integers. Some posts lack a category, tags, likes or a date.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-match-query
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-term-query
tasks:
  - text: |
      Find the posts whose `title` contains the word "security", in any case.
    hints:
      - '`title` is text, so it was split into lower-case words when it was indexed.'
      - A `match` query treats your search words the same way.
    checks:
      finds the right posts: { search: matches, show: [title] }
    explanation: |
      A `match` query analyzes its text as the field was analyzed, so it finds "Security" and "security" alike,
      wherever the word stands.

  - text: |
      Find the posts whose `category` is exactly `User Stories`.
    hints:
      - '`category` is a keyword: each value is indexed whole, capitals and spaces included.'
      - A `term` query looks up one value exactly as you give it.
    checks:
      finds the right posts: { search: matches, show: [category] }
    explanation: |
      A keyword is not analyzed, and neither is a `term` query, so the two must agree letter for letter.

  - text: |
      Find the posts whose `content` contains both of the words "disk" and "upgrade", in any order.
    hints:
      - By default, a `match` query is content with any one of its words.
      - 'Its long form, `{ "content": { "query": ... } }`, takes an `operator`.'
    checks:
      finds the right posts: { search: matches, show: [content] }
    explanation: |
      `match` joins its words with OR unless you say `"operator": "and"`. Two `match` clauses in a `bool` query's
      `must` do the same.
