version: 1
title: Phrases, near and exact
objectives: ['2.1']
level: practice
minutes: 12
intro: |
  The index `blogs` holds the posts of a technical blog in 2025. `title` and `content` are text, and `title.keyword`
  is the whole title. `author`, `category`, `tags` and `status` are keywords, `published` is a date, and `views`,
  `likes` and `words` are integers. Some posts lack a category, tags, likes or a date.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-match-query-phrase
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-match-query-phrase-prefix
tasks:
  - text: |
      Find the posts whose `content` has the phrase "shard allocation": those two words, side by side and in that
      order.
    hints:
      - Requiring both words is not enough, since they could be far apart.
      - '`match_phrase` also compares the positions of the words.'
    checks:
      finds the phrase: { search: matches, show: [content] }
    explanation: |
      The index keeps the position of every word, and `match_phrase` requires them to follow each other.

  - text: |
      Find the posts whose `content` has "rolling" followed by "upgrade", with at most one other word between them.
    hints:
      - A phrase query can allow its words to be some positions away from where they belong.
      - The option is `slop`, in the long form of `match_phrase`.
    checks:
      allows one word between: { search: matches, show: [content] }
    explanation: |
      `slop` is the number of positions that the words may be moved in all. One allows a word in between; swapping two
      neighbours would take two.

  - text: |
      A reader has typed "log re" into a search box. Find the posts whose `title` has the word "log" directly followed
      by a word that starts with "re".
    hints:
      - It is a phrase whose last word is not finished.
      - 'There is a query for just that: `match_phrase_prefix`.'
    checks:
      completes the last word: { search: matches, show: [title] }
    explanation: |
      `match_phrase_prefix` expands the last word to the indexed words that start with it, and then matches a phrase.
