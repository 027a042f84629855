version: 1
title: Creating an index
objectives: ['1.1']
level: first-step
minutes: 10
intro: |
  A library is moving its catalogue to Elasticsearch. The index `loans` already exists, with the fields `member` and
  `due`.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/index-settings/index-modules
  - https://www.elastic.co/docs/manage-data/data-store/mapping
tasks:
  - text: |
      Create the index `library-books` with 2 primary shards and no replicas, and with these fields:
      - `title`, for full-text search
      - `isbn`, a `keyword`
      - `pages`, an `integer`
      - `published`, a date
    hints:
      - One `PUT` request takes both `settings` and `mappings`.
      - The settings are `number_of_shards` and `number_of_replicas`. Fields go under `mappings.properties`.
    checks:
      has 2 shards and no replicas: { settings: library-books, values: { number_of_shards: 2, number_of_replicas: 0 } }
      maps the fields:
        mapping: library-books
        fields:
          {
            title: [text, match_only_text, search_as_you_type],
            isbn: keyword,
            pages: integer,
            published: [date, date_nanos],
          }
    explanation: |
      The number of primary shards is fixed when an index is created, and so is each field's type. Set both before the
      first document arrives.

  - text: |
      Without losing its documents, give `loans` 2 replicas and a refresh interval of 30 seconds.
    hints:
      - Both settings can change on a live index.
      - Send them to the index's `_settings` endpoint.
    checks:
      has 2 replicas: { settings: loans, values: { number_of_replicas: 2 } }
      refreshes every 30 seconds: { settings: loans, values: { refresh_interval: 30s } }
      keeps its documents: { send: GET loans/_doc/1, expect: { _source.member: M-17 }, guard: true }
    explanation: |
      Replicas and the refresh interval are dynamic settings. A longer interval makes indexing cheaper, and new
      documents take longer to show in searches.

  - text: |
      Add to the mapping of `loans` a field `renewed` for true or false, and a `keyword` field `branch`. Keep its
      documents.
    hints:
      - New fields can be added to a mapping at any time.
      - "`PUT` the new `properties` to the index's `_mapping` endpoint."
    checks:
      maps the new fields: { mapping: loans, fields: { renewed: boolean, branch: keyword } }
      keeps its documents: { send: GET loans/_doc/1, expect: { _source.member: M-17 }, guard: true }
    explanation: |
      A mapping update is merged into the mapping that is there, so only the new fields need naming. The type of an
      existing field cannot be changed this way.
