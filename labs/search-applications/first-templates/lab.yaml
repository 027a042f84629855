version: 1
title: Searches with blanks to fill
objectives: ['3.5']
level: first-step
minutes: 12
intro: |
  The index `blogs` holds the posts of a technical blog in 2025. `title` and `content` are text, and `title.keyword`
  is the whole title. `author`, `category`, `tags` and `status` are keywords, `published` is a date, and `views`,
  `likes` and `words` are integers. Some posts lack a category, tags, likes or a date.

  The stored search template `posts-by-tag` already exists.
links:
  - https://www.elastic.co/docs/solutions/search/search-templates
tasks:
  - text: |
      Use the template `posts-by-tag` to find the posts with the tag `cloud` and at least 2000 views.
    hints:
      - '`GET _scripts/posts-by-tag` shows the names of its parameters.'
      - Send `id` and `params` to `blogs/_search/template`.
    checks:
      runs a template: { used: GET|POST */_search/template, guard: true }
      finds the right posts: { search: matches, show: [tags, views] }
    explanation: |
      The caller gives only values, and the query stays on the cluster, where it can be improved without touching the
      application.

  - text: |
      Store a search template `title-search` that finds the posts whose `title` has any of the words in the parameter
      `words`.
    hints:
      - A search template is a stored script in the language `mustache`.
      - '`PUT _scripts/title-search`, with the search as `script.source` and `{{words}}` where the text goes.'
    checks:
      finds one word:
        send: |
          GET blogs/_search/template
          {"id": "title-search", "params": {"words": "Security"}}
        search: matches
        show: [title]
      finds any of several words:
        send: |
          GET blogs/_search/template
          {"id": "title-search", "params": {"words": "vector checklist"}}
        search: matches
        show: [title]
    explanation: |
      Mustache replaces `{{words}}` with the parameter's value, escaped for JSON, before the search is parsed.

  - text: |
      Store a search template `author-posts` that finds the posts of the parameter `author`, sorted by `views`,
      highest first. It returns as many hits as the parameter `count` says, or 3 when that is not given.
    hints:
      - An inverted section, `{{^count}}...{{/count}}`, is written only when the parameter is missing.
      - 'Write the parameter, and the default right after it: `{{count}}{{^count}}3{{/count}}`.'
    checks:
      takes a count:
        send: |
          GET blogs/_search/template
          {"id": "author-posts", "params": {"author": "amara", "count": 7}}
        search: page
        show: [author, views]
      returns three by default:
        send: |
          GET blogs/_search/template
          {"id": "author-posts", "params": {"author": "chen"}}
        search: page
        show: [author, views]
    explanation: |
      Mustache has no default values as such. A missing parameter renders as nothing, and the inverted section fills
      the gap.
