version: 1
title: A second name for indices
objectives: ['3.4']
level: first-step
minutes: 10
intro: |
  Support tickets are kept in one index a month: `tickets-2025-01`, `tickets-2025-02` and `tickets-2025-03`.
  `priority` is a keyword and `subject` is text.
links:
  - https://www.elastic.co/docs/manage-data/data-store/aliases
tasks:
  - text: |
      Create the alias `recent-tickets` for the February and March indices. Then search it for the tickets whose
      `subject` has the word "refund".
    hints:
      - '`POST _aliases` takes a list of `actions`.'
      - An `add` action names `indices` and an `alias`. Afterwards the alias goes wherever an index name does.
    checks:
      covers the two months: { send: GET recent-tickets/_search, finds: [2, 3, 4, 5] }
      searches the alias: { search: matches, show: [_index, subject] }
    explanation: |
      Applications that use an alias need not know which indices are behind it, so those can change without them.

  - text: |
      Create the alias `all-tickets` for all three indices, so that a document indexed through it goes to
      `tickets-2025-03`.
    hints:
      - An alias for several indices refuses writes, unless one of them is chosen for it.
      - Set `is_write_index` in that index's `add` action.
    checks:
      covers all three months: { send: GET all-tickets/_search, finds: [1, 2, 3, 4, 5] }
      writes to March:
        send: |
          PUT all-tickets/_doc/probe
          {"priority": "low"}
        expect: { _index: tickets-2025-03 }
    explanation: |
      Searches through an alias go to all its indices, and writes go to the one marked `is_write_index`.

  - text: |
      Create the alias `urgent-tickets` for all three indices, showing only the tickets whose `priority` is `high`.
    hints:
      - An alias can carry a query that is added to every search through it.
      - Give the `add` action a `filter`.
    checks:
      shows only urgent tickets: { send: GET urgent-tickets/_search, finds: [1, 3, 5] }
      shows new ones too:
        send: |
          PUT tickets-2025-01/_doc/6
          {"priority": "high"}
          PUT tickets-2025-01/_doc/7
          {"priority": "medium"}
          GET urgent-tickets/_search
        finds: [1, 3, 5, 6]
    explanation: |
      A filtered alias is a view: nothing is copied, and new tickets that match show up at once. A pattern is resolved
      when the alias is added, so later indices do not join it.
