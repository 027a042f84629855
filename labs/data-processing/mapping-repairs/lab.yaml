version: 1
title: When the type is wrong
objectives: ['4.1', '4.4']
level: practice
minutes: 20
repair: true
intro: |
  A music school let Elasticsearch guess its mappings. A field's type cannot be changed in place, so each task needs a
  new index. Leave the old indices as they are, and keep the documents' ids.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/reindex-indices
  - https://www.elastic.co/docs/reference/elasticsearch/mapping-reference/nested
tasks:
  - text: |
      In `lesson-fees`, a search for a `fee` above 30 misses the lesson that costs 30.5. Copy the documents into a new
      index `lesson-fees-v2` in which it is found.
    hints:
      - Look at the type that the first document gave `fee`.
      - Create the new index with the right type before you call `_reindex`.
    checks:
      copies the documents: { documents: lesson-fees-v2 }
      finds fees with decimals:
        send: |
          GET lesson-fees-v2/_search
          {"query": {"range": {"fee": {"gt": 30}}}}
        finds: [2]
        weight: 2
    explanation: |
      The first fee was whole, so the field became a `long` and 30.5 was indexed as 30. `_source` kept the decimals,
      and reindexing reads `_source`.

  - text: |
      In `ensembles`, a search for a cellist of grade 8 also finds the ensemble whose cellist has grade 3. Copy the
      documents into a new index `ensembles-v2`, in which a `nested` query on `players` can tell them apart.
    hints:
      - A list of plain objects is flattened into one list for each field.
      - Map `players` as `nested`.
    checks:
      copies the documents: { documents: ensembles-v2 }
      tells the players apart:
        send: |
          GET ensembles-v2/_search
          {"query": {"nested": {"path": "players", "query": {"bool": {"filter": [{"match": {"players.instrument": "cello"}}, {"term": {"players.grade": 8}}]}}}}}
        finds: [1]
        weight: 2
    explanation: |
      Flattened, both ensembles have the instruments cello and violin and the grades 3 and 8. Only nested objects
      remember which values belong together.

  - text: |
      In `recitals`, `held` holds days such as `28.02.2025` and was mapped as text. Copy the documents, unchanged,
      into a new index `recitals-v2` in which `held` is a date.
    hints:
      - The values can stay as they are, if the mapping can read them.
      - Give the `date` field a `format`.
    checks:
      copies the documents: { documents: recitals-v2 }
      reads the days:
        send: |
          GET recitals-v2/_search
          {"query": {"range": {"held": {"format": "yyyy-MM-dd", "gte": "2025-06-15"}}}}
        finds: [2, 3]
        weight: 2
    explanation: |
      With a `format`, the same `_source` is indexed as real dates, so that ranges and sorting follow the calendar.
