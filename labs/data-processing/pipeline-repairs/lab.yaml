version: 1
title: Pipelines that lose documents
objectives: ['4.5']
level: practice
minutes: 18
repair: true
intro: |
  A gym's three pipelines are failing it. Mend each under its present name.
  `POST _ingest/pipeline/NAME/_simulate?verbose` shows a document after every processor.
links:
  - https://www.elastic.co/docs/manage-data/ingest/transform-enrich/ingest-pipelines
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/update-by-query-api
tasks:
  - text: |
      `gym-visit` should set `hours` from the whole number `minutes`, so that 90 gives 1.5. It fails on every
      document, and there is a second fault behind the first.
    hints:
      - Where are a document's fields in an ingest script?
      - In Painless, 90 / 60 is 1.
    checks:
      computes whole hours: { ingest: gym-visit, document: { minutes: 120 }, gives: { hours: 2 } }
      keeps the fraction: { ingest: gym-visit, document: { minutes: 45 }, gives: { hours: 0.75, minutes: 45 } }
    explanation: |
      `ctx._source` belongs to updates and reindexing; in a pipeline the fields are under `ctx`. And dividing two
      whole numbers drops the fraction.

  - text: |
      `gym-member` should rename `club` to `branch`, put it in upper case, and trim `nickname`, which not every member
      has. It rejects every member.
    hints:
      - What is the field called by the time the second processor runs?
      - Then try a member without a nickname.
    checks:
      tidies a member:
        ingest: gym-member
        document: { club: north, nickname: ' Flash ' }
        gives: { branch: NORTH, club: null, nickname: Flash }
      takes a member without a nickname: { ingest: gym-member, document: { club: east }, gives: { branch: EAST } }
    explanation: |
      After a rename the old name is gone. And most processors fail on a missing field, unless they have
      `ignore_missing`.

  - text: |
      `gym-class` is right, but has never run: the index `gym-classes` has `Yoga` and `YOGA`. Make it run for all
      future documents of that index, and apply it to those that are there.
    hints:
      - Nothing connects the index with the pipeline.
      - Set `index.default_pipeline`, and then update by query.
    checks:
      mends the old documents:
        send: |
          GET gym-classes/_search
          {"query": {"bool": {"filter": [{"ids": {"values": ["1", "2", "3"]}}, {"term": {"sport": "yoga"}}]}}}
        finds: [1, 2]
      runs for new documents:
        send: |
          PUT gym-classes/_doc/probe
          {"sport": "Rowing"}
          GET gym-classes/_doc/probe
        expect: { _source.sport: rowing }
    explanation: |
      A pipeline runs only when a request or an index names it. An update by query indexes the documents again,
      through the default pipeline or one given as `?pipeline=`.
