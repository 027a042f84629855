version: 1
title: Many conditions at once
objectives: ['2.2']
level: exam
minutes: 20
intro: |
  The index `blogs` holds the posts of a technical blog in 2025. `title` and `content` are text, and `title.keyword`
  is the whole title. `author`, `category`, `tags` and `status` are keywords, `published` is a date, and `views`,
  `likes` and `words` are integers. Some posts lack a category, tags, likes or a date.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-bool-query
tasks:
  - text: |
      Find the posts that meet all of these conditions:
      - `content` has the word "allocation"
      - `status` is `published`
      - `views` is at least 1000
      - `tags` does not include `beginner`

      Each post's score must be that of the word alone.
    hints:
      - Two kinds of clause leave the score alone.
      - Put the word under `must`, the two conditions under `filter`, and the tag under `must_not`.
    checks:
      finds the right posts: { search: matches, show: [status, views, tags], weight: 2 }
      scores only the word: scores
    explanation: |
      `filter` and `must_not` decide yes or no and can be cached. Under `must`, the status and the range would each
      add to the score.

  - text: |
      Find the posts that are of one of these two sorts:
      - in the `category` `Engineering`, with more than 2000 `views`
      - without any `category`, and by the `author` `amara` or `bjorn`
    hints:
      - It is an OR of two ANDs, so it takes `bool` queries inside a `bool` query.
      - '"Without a category" is an `exists` query under `must_not`.'
    checks:
      finds both sorts and no others: { search: matches, show: [category, views, author] }
    explanation: |
      Each alternative is a `bool` query of its own, under the outer query's `should`. There is no query for a missing
      field: negate `exists`.

  - text: |
      Find the posts that have both of the words "shard" and "allocation" in `content` and either of the tags `cloud`
      and `tutorial`. Leave out those whose `title` has the phrase "in practice" and those with fewer than 10 `likes`.
      Posts without `likes` stay in.
    hints:
      - '"Both words" and "either tag" are one clause each: a `match` with an operator, and a `terms`.'
      - To keep the posts that lack a field, exclude the values that you do not want.
    checks:
      finds the right posts: { search: matches, show: [tags, title, likes, content] }
    explanation: |
      A `range` under `must_not` removes only documents that have a value in that range, while a `range` under
      `filter` would also drop those that have none.
