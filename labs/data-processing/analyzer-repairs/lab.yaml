version: 1
title: Analyzers that let searches down
objectives: ['4.2']
level: practice
minutes: 15
repair: true
intro: |
  A job board has three indices with analysis problems. `job-titles` and `job-skills` are empty, so you may delete
  them and create them again. `job-adverts` holds documents that must stay.
links:
  - https://www.elastic.co/docs/manage-data/data-store/text-analysis/specify-an-analyzer
  - https://www.elastic.co/docs/manage-data/data-store/text-analysis
tasks:
  - text: |
      The field `title` of `job-titles` should be indexed in lower case and without English stop words, but "The" and
      "Of" get through. Mend it.
    hints:
      - 'Run `_analyze` with `"explain": true` to see what each filter receives.'
      - The stop words are all in lower case.
    checks:
      removes stop words in any case:
        { analyze: job-titles, field: title, text: The Head Of Part-Time Sales, tokens: [head, part, time, sales] }
    explanation: |
      `stop` ran first and did not recognise "The". Filters run in order, and most expect lower case.

  - text: |
      In `job-skills`, a search of `skills` for "C++" also finds "C#" and "C". The index has an analyzer that would
      keep them apart, in any case. Make the field use it.
    hints:
      - 'Compare `_analyze` with `"analyzer": "skills"` and with `"field": "skills"`.'
      - The analyzer of an existing field cannot be changed, so create the index again.
    checks:
      keeps the signs: { analyze: job-skills, field: skills, text: 'C++ C# .NET', tokens: [c++, 'c#', .net] }
    explanation: |
      An analyzer that no field names does nothing, and the field fell back on `standard`, which drops the signs.

  - text: |
      In `job-adverts`, a `match` query on `body` finds "baker" but not "Baker". Mend the index so that both work.
    hints:
      - The documents are indexed well. Look at how queries are analyzed.
      - Unlike `analyzer`, a field's `search_analyzer` can be changed in place.
    checks:
      finds a word in any case:
        send: |
          GET job-adverts/_search
          {"query": {"match": {"body": "Baker"}}}
        finds: [1]
      keeps the documents:
        send: |
          GET job-adverts/_search
          {"query": {"match": {"body": "wanted"}}}
        finds: [1, 2]
        guard: true
    explanation: |
      Queries kept their capitals while the index held lower case. The search analyzer touches nothing that is stored,
      so it may change at any time.
    harmless:
      drop properties.body.search_analyzer: Without one, queries are analyzed as documents are.
