version: 1
title: The best of each bucket
objectives: ['2.5']
level: exam
minutes: 18
intro: |
  The index `blogs` holds the posts of a technical blog in 2025. `title` and `content` are text, and `title.keyword`
  is the whole title. `author`, `category`, `tags` and `status` are keywords, `published` is a date, and `views`,
  `likes` and `words` are integers. Some posts lack a category, tags, likes or a date.
links:
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-metrics-top-hits-aggregation
tasks:
  - text: |
      With no hits at the top level, make a bucket for each `category`, named `categories`. In each, return that
      category's post with the most `words`, as a hit of an aggregation named `longest`. Among posts of equal length
      take the one with the most `views`. Its `_source` must hold only `title` and `words`.
    hints:
      - '`max` would give the number, but not the post.'
      - '`top_hits` takes `size`, `sort` and `_source`, as a search does.'
    checks:
      has a bucket for each category: { aggregation: categories, named: true }
      picks the longest post: { aggregation: categories>longest, named: true, weight: 2 }
      returns two fields: { aggregation: categories>longest._source, named: true }
      returns no hits: size
    explanation: |
      `top_hits` is a small search inside each bucket. It is the way to get at the document behind a maximum.

  - text: |
      Which `author` had the most read post of October 2025 (by `published`, in UTC)? With no hits, return exactly one
      bucket for that author, in an aggregation named `top_author`, with that post's `views` in a sub-aggregation
      named `peak`.
    hints:
      - Narrow to the month, group by author, and keep only the first bucket.
      - Order the `terms` aggregation by a `max` sub-aggregation.
    checks:
      finds the author: { aggregation: top_author, named: true }
      shows the views: { aggregation: top_author>peak, named: true }
      returns no hits: size
    explanation: |
      Ordering by a `max` and keeping one bucket finds who holds the record. Ordering by a `sum` would answer another
      question.
