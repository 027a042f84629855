version: 1
title: Rolling over by hand
objectives: ['1.4', '3.4']
level: first-step
minutes: 12
intro: |
  A parking service writes to aliases, so that it can move on to a new index whenever one has grown enough. `barrier`
  is the write alias of `barrier-000001`, and `permits` that of `permits-000001`. Each of those holds 3 documents.
links:
  - https://www.elastic.co/docs/manage-data/lifecycle/index-lifecycle-management/index-lifecycle
  - https://www.elastic.co/docs/manage-data/data-store/aliases
tasks:
  - text: |
      Create the index `meters-000001` with the alias `meters`, ready for rollover: after a rollover, writes through
      the alias must go to the new index, and searches must cover both.
    hints:
      - An alias can be given when the index is created.
      - Without `is_write_index`, a rollover moves the alias instead of extending it.
    checks:
      takes writes:
        send: |
          PUT meters/_doc/before
          {"minutes": 30}
        expect: { _index: { $matches: ^meters-00000 } }
      covers both indices after a rollover:
        send: |
          POST meters/_rollover
          PUT meters/_doc/after
          {"minutes": 60}
          GET meters/_search
          {"query": {"ids": {"values": ["before", "after"]}}}
        finds: [before, after]
    explanation: |
      With `is_write_index`, a rollover keeps the alias on the old index for reading, and makes the new one the write
      index. The number at the end of the name is what gets counted up.

  - text: |
      Roll `barrier` over once, now, whatever its size and age.
    hints:
      - The request goes to the alias, not to the index.
      - '`POST ALIAS/_rollover`, with no conditions.'
    checks:
      writes to the second index:
        send: |
          PUT barrier/_doc/probe
          {"gate": "east"}
        expect: { _index: barrier-000002 }
      still finds the old documents:
        send: |
          GET barrier/_search
          {"query": {"ids": {"values": ["1", "2", "3"]}}}
        finds: [1, 2, 3]
        guard: true
    explanation: |
      A rollover creates the next index and moves the write flag in one step. No document is copied.

  - text: |
      Send one request that rolls `permits` over only if its index holds at least 1000 documents or is at least 7 days
      old. Today it does neither.
    hints:
      - A rollover request takes `conditions`.
      - They are `max_docs` and `max_age`, and one that is met is enough.
    checks:
      asks about the documents: { used: POST permits/_rollover*, gives: { 'conditions.[max_docs: 1000]': false } }
      asks about the age:
        { used: POST permits/_rollover*, gives: { conditions: { $hasKey: '^\[max_age: (7d|168h|10080m|604800s)\]$' } } }
      is meant in earnest: { used: POST permits/_rollover*, gives: { dry_run: false, rolled_over: false }, guard: true }
    explanation: |
      The conditions are tested once, when you send the request; nothing watches them afterwards. That is the job of a
      lifecycle policy.
