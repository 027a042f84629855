version: 1
title: What is indexed, and what is only kept
objectives: ['4.1']
level: exam
minutes: 20
intro: |
  An insurer wants its indices lean and forgiving.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/mapping-reference/mapping-parameters
tasks:
  - text: |
      Create the index `claims`:
      - `reference` is a `keyword`
      - `scan_url` is a `keyword` that is not indexed and has no doc values
      - `raw_form` is an object that is kept in `_source`, and whose content is neither parsed nor mapped
    hints:
      - Two parameters take a field out of searches and aggregations. Another switches off a whole object.
      - They are `index`, `doc_values` and `enabled`.
    checks:
      maps the reference: { mapping: claims, fields: { reference: keyword } }
      only keeps the address:
        { mapping: claims, fields: { scan_url: { type: keyword, index: false, doc_values: false } } }
      does not parse the form:
        send: |
          PUT claims/_doc/probe-1
          {"raw_form": {"box": {"ticked": true}}}
          PUT claims/_doc/probe-2
          {"raw_form": {"box": 7}}
        mapping: claims
        fields: { raw_form: object, raw_form.box: null }
    explanation: |
      A keyword with `"index": false` can still be searched slowly through its doc values, so turn off both. A
      disabled object accepts any JSON, even with types that change from one document to the next.

  - text: |
      Create the index `policy-holders` with the `text` fields `given_name`, `family_name` and `full_name`. Documents
      hold only the first two, yet a search of `full_name` must find the words of both.
    hints:
      - One field's value can be indexed into another as well.
      - Give both name fields `copy_to`.
    checks:
      maps the three fields:
        { mapping: policy-holders, fields: { given_name: text, family_name: text, full_name: text } }
      finds both names in one field:
        send: |
          PUT policy-holders/_doc/both
          {"given_name": "Probe", "family_name": "Example"}
          PUT policy-holders/_doc/one
          {"given_name": "Probe", "family_name": "Sample"}
          GET policy-holders/_search
          {"query": {"match": {"full_name": {"query": "example probe", "operator": "and"}}}}
        finds: [both]
        weight: 2
    explanation: |
      `copy_to` indexes a value a second time under another field, and leaves `_source` as it was. One field is faster
      to search than several.

  - text: |
      Create the index `damage-reports`:
      - `estimate` is an indexed `integer`; a document in which it is something like `"unknown"` is accepted, without that
        value being indexed
      - `assessor` is a `keyword`; a document in which it is `null` is found by searching for `unassigned`
    hints:
      - By default one bad value rejects the whole document, and `null` is not indexed.
      - Look at `ignore_malformed` and `null_value`.
    checks:
      maps the fields:
        { mapping: damage-reports, fields: { estimate: { type: integer, index: true }, assessor: keyword } }
      accepts a bad estimate:
        send: |
          PUT damage-reports/_doc/bad
          {"estimate": "unknown"}
          GET damage-reports/_doc/bad
        expect: { _source.estimate: unknown }
        guard: true
      finds the unassigned:
        send: |
          PUT damage-reports/_doc/none
          {"assessor": null}
          GET damage-reports/_search
          {"query": {"bool": {"filter": [{"ids": {"values": ["bad", "none"]}}, {"term": {"assessor": "unassigned"}}]}}}
        finds: [none]
    explanation: |
      `ignore_malformed` skips the value and notes the field in `_ignored`. `null_value` stands in for an explicit
      `null` only, not for a field that is absent.
