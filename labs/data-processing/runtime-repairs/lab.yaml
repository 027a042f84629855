version: 1
title: Runtime fields that break searches
objectives: ['4.6']
level: practice
minutes: 15
repair: true
intro: |
  The index `boat-hire` has the whole numbers `minutes` and `deposit`, and the keyword `boat`. Some hires have no
  deposit. Three runtime fields in its mapping cause trouble. Mend the mapping, and leave the documents as they are.
links:
  - https://www.elastic.co/docs/manage-data/data-store/mapping
tasks:
  - text: |
      `refund` should be `deposit` less 5, and have no value for a hire without a deposit. Any search that uses it
      fails.
    hints:
      - Ask for the field, and read the cause at the bottom of the error.
      - Send the field's definition again, with a test of `size()`.
    checks:
      computes the refund where there is one:
        send: |
          GET boat-hire/_search
          {"fields": ["refund"]}
        returns: [refund]
    explanation: |
      A runtime field is replaced by sending a new definition under the same name, which an indexed field never
      allows.

  - text: |
      `hours` should be `minutes` as hours with their fraction, so that 90 gives 1.5. It gives 1.
    hints:
      - Two things drop the fraction.
      - Change both the division and the field's type.
    checks:
      keeps the fraction:
        send: |
          GET boat-hire/_search
          {"fields": ["hours"]}
        returns: [hours]
    explanation: |
      Even the type of a runtime field can change, since nothing of it is stored. A `long` field cannot emit a
      fraction.

  - text: |
      A search for the `boat` `canoe` finds nothing, although `_source` shows two. Remove the cause, so that searches
      use the indexed field again.
    hints:
      - A runtime field hides an indexed field of the same name.
      - Set the runtime field to `null` to remove it.
    checks:
      finds the canoes:
        send: |
          GET boat-hire/_search
          {"query": {"term": {"boat": "canoe"}}}
        finds: [1, 3]
      uses the indexed field: { mapping: boat-hire, fields: { boat: keyword } }
    explanation: |
      Shadowing is useful for correcting a field without reindexing, and confusing when it is forgotten. The indexed
      values were there all along.
