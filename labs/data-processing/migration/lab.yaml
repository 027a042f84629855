version: 1
title: Moving to a new layout
objectives: ['4.4', '4.1']
level: exam
minutes: 25
intro: |
  A magazine is reorganising its archive. `archive-v1` holds posts with, among others, the fields `title`, `author`,
  `status`, `views`, `words` and, in most posts, `likes`. Readers search it through the alias `archive`. `subscribers`
  and `subscribers-import` hold people by id. Keep the documents' ids, and change nothing but what a task asks for.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/reindex-indices
  - https://www.elastic.co/docs/manage-data/data-store/aliases
tasks:
  - text: |
      Copy the posts of `archive-v1` whose `status` is `published` into a new index `archive-public`. On the way,
      rename `author` to `writer`, which must be mapped as a `keyword`, and give posts without `likes` the value 0.
    hints:
      - Create the index with the mapping first. Then reindex with a query and a script, or a pipeline.
      - "`ctx._source.remove('author')` gives back the value that it removes."
    checks:
      maps the writer: { mapping: archive-public, fields: { writer: keyword } }
      copies the published posts: { documents: archive-public, fields: [] }
      renames the author: { documents: archive-public, fields: [author, writer] }
      fills in the likes: { documents: archive-public, fields: [likes] }
    explanation: |
      A rename is a removal and an assignment. A field that is missing reads as `null` in `ctx._source`.

  - text: |
      Copy into `subscribers` those documents of `subscribers-import` whose ids it does not have yet. Documents that
      it has must stay as they are, and the request must not end in an error.
    hints:
      - By default a reindex overwrites documents with the same id.
      - Set `op_type` in `dest`, and say what should happen on `conflicts`.
    checks:
      adds the new ones: { documents: subscribers, fields: [] }
      keeps the existing ones: { documents: subscribers, fields: [plan], guard: true }
      ends without a failure: { used: POST _reindex, guard: true }
    explanation: |
      `"op_type": "create"` makes each existing id a conflict, and `"conflicts": "proceed"` counts those instead of
      failing.

  - text: |
      Rebuild `archive-v1` as `archive-v2`, with 2 primary shards and the same documents, and with `title` as `text`
      that is analyzed by the `english` analyzer. Then make the alias `archive` point to the new index alone. Keep the
      old index.
    hints:
      - 'Three steps: create, reindex, switch.'
      - Remove and add the alias in one `_aliases` request.
    checks:
      has 2 shards: { settings: archive-v2, values: { number_of_shards: 2 } }
      stems the titles: { analyze: archive-v2, field: title, text: Testing upgrades, tokens: [test, upgrad] }
      holds the same documents: { documents: archive-v2 }
      moves the alias: { send: GET _alias/archive, expect: { archive-v2: { $exists: true }, archive-v1: null } }
      keeps the old index: { send: GET archive-v1/_count, expect: { count: 100 }, guard: true }
    explanation: |
      Neither the number of shards nor an analyzer can be changed in place. With an alias in front, readers never
      notice the rebuild.
