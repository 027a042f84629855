version: 1
title: Showing why a hit matched
objectives: ['3.1']
level: first-step
minutes: 10
intro: |
  The index `blogs` holds the posts of a technical blog in 2025. `title` and `content` are text, and `title.keyword`
  is the whole title. `author`, `category`, `tags` and `status` are keywords, `published` is a date, and `views`,
  `likes` and `words` are integers. Some posts lack a category, tags, likes or a date.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/highlighting
tasks:
  - text: |
      Find the posts whose `content` has the word "backup", and highlight that word in `content` with the default tags
      and fragments.
    hints:
      - '`highlight` stands beside `query`, and lists fields.'
      - 'An empty object takes the defaults: `"fields": { "content": {} }`.'
    checks:
      finds the right posts: { search: matches, show: [content] }
      highlights the word: highlight
    explanation: |
      Each hit gets a `highlight` with fragments of the field, in which the query's words are wrapped in `<em>`. The
      `_source` is unchanged.

  - text: |
      Find the posts whose `title` has the word "security", and highlight it in `title` between `<mark>` and
      `</mark>`.
    hints:
      - The tags are options of `highlight`, or of one field in it.
      - They are `pre_tags` and `post_tags`, and each takes a list.
    checks:
      finds the right posts: { search: matches, show: [title] }
      uses the tags: highlight
    explanation: |
      Tags at the top of `highlight` apply to all its fields, and a field can override them.

  - text: |
      Find the posts whose `content` has the word "dashboard". Highlight it with the default tags, and return the
      whole of `content` as one piece, not as fragments.
    hints:
      - By default you get up to five fragments of about 100 characters.
      - One value of `number_of_fragments` turns fragments off.
    checks:
      finds the right posts: { search: matches, show: [content] }
      returns the whole text: highlight
    explanation: |
      With `"number_of_fragments": 0` the whole field comes back with its marks, which suits titles and short texts.
