version: 1
title: Synonyms and search as you type
objectives: ['4.2']
level: exam
minutes: 22
intro: |
  A furniture shop is improving its search box.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/mapping-reference/search-analyzer
  - https://www.elastic.co/docs/reference/text-analysis/analysis-synonym-graph-tokenfilter
  - https://www.elastic.co/docs/reference/text-analysis/normalizers
tasks:
  - text: |
      Create the index `furniture` with a `text` field `name`, in which a `match` query for any of "sofa", "couch" and
      "settee" finds all three, in any case. The synonyms must be applied only when searching, not when indexing.
    hints:
      - A field can have a `search_analyzer` that differs from its `analyzer`.
      - Define a `synonym_graph` filter with the rule `sofa, couch, settee`, and put it after `lowercase`.
    checks:
      finds all three words:
        send: |
          PUT furniture/_doc/a
          {"name": "Probe Sofa"}
          PUT furniture/_doc/b
          {"name": "probe couch"}
          PUT furniture/_doc/c
          {"name": "Probe SETTEE"}
          PUT furniture/_doc/d
          {"name": "Probe stool"}
          GET furniture/_search
          {"query": {"bool": {"filter": [{"match": {"name": "probe"}}, {"match": {"name": "Couch"}}]}}}
        finds: [a, b, c]
      works from any of them:
        send: |
          GET furniture/_search
          {"query": {"bool": {"filter": [{"match": {"name": "probe"}}, {"match": {"name": "settee"}}]}}}
        finds: [a, b, c]
      indexes no synonyms: { analyze: furniture, field: name, text: Sofa, tokens: [sofa], guard: true }
    explanation: |
      Synonyms at search time can be changed without reindexing, and keep the index small.
    harmless:
      standard to whitespace at settings.analysis.analyzer.with_synonyms.tokenizer: The task leaves the tokenizer open.
      drop mappings.properties.name.analyzer: The standard analyzer is the default.

  - text: |
      Create the index `furniture-suggest` with a `text` field `name`. A `match` query for the first 2 to 10 letters
      of any of its words must find it, in any case: "wa" and "Wardr" find "Oak wardrobe". One letter finds nothing,
      and "wardrobe" must not find "Wall shelf".
    hints:
      - Index the beginnings of each word, with an `edge_ngram` filter.
      - If the query were cut up too, its "wa" would match. Give the field a plain `search_analyzer`.
    checks:
      finds by two letters:
        send: |
          PUT furniture-suggest/_doc/a
          {"name": "Probe Quadrangular table"}
          PUT furniture-suggest/_doc/b
          {"name": "Probe quilt"}
          GET furniture-suggest/_search
          {"query": {"match": {"name": "QU"}}}
        finds: [a, b]
      finds only the right word by ten:
        send: |
          GET furniture-suggest/_search
          {"query": {"match": {"name": "quadrangul"}}}
        finds: [a]
      finds nothing by one:
        send: |
          GET furniture-suggest/_search
          {"query": {"match": {"name": "q"}}}
        finds: []
        guard: true
    explanation: |
      Edge n-grams do the work at index time, so that each keystroke is a plain term look-up. The query must stay
      whole.
    harmless:
      10 to 20 at settings.analysis.filter.starts.max_gram: The task does not say what more than 10 letters find.
      standard to whitespace at settings.analysis.analyzer.prefixes.tokenizer: The task leaves the tokenizer open.

  - text: |
      Create the index `furniture-makers` with a `keyword` field `maker`, in which `term` queries and aggregations
      ignore case and accents: `Möbel Süd` and `mobel sud` are the same value.
    hints:
      - A keyword field takes no analyzer, but something very like one.
      - Define a `normalizer` with `lowercase` and `asciifolding`.
    checks:
      stays a keyword: { mapping: furniture-makers, fields: { maker: keyword } }
      ignores case and accents:
        send: |
          PUT furniture-makers/_doc/a
          {"maker": "Atelier Élan"}
          PUT furniture-makers/_doc/b
          {"maker": "atelier elan"}
          GET furniture-makers/_search
          {"query": {"term": {"maker": "ATELIER ELAN"}}}
        finds: [a, b]
        weight: 3
    explanation: |
      A normalizer is an analyzer without a tokenizer. It is applied to the indexed value, to doc values and to `term`
      queries.
