version: 1
title: Conditions and Painless in pipelines
objectives: ['4.5']
level: exam
minutes: 22
intro: |
  A second-hand bookshop prepares its listings as they are indexed.
links:
  - https://www.elastic.co/docs/reference/enrich-processor/script-processor
  - https://www.elastic.co/docs/reference/enrich-processor/drop-processor
  - https://www.elastic.co/docs/manage-data/ingest/transform-enrich/ingest-pipelines
tasks:
  - text: |
      Create an ingest pipeline `price-listing` that sets `sale_price` to `price` less 15%, without rounding, and
      leaves `price` as it is. A listing without a `price` must pass through without a `sale_price`.
    hints:
      - In an ingest script the document is `ctx` itself, not `ctx._source`.
      - Any processor can have an `if`, such as `ctx.price != null`.
    checks:
      computes the sale price:
        { ingest: price-listing, document: { price: 30 }, gives: { price: 30, sale_price: 25.5 }, weight: 2 }
      passes a listing without a price:
        { ingest: price-listing, document: { title: Atlas }, gives: { title: Atlas, sale_price: null } }
    explanation: |
      Ingest scripts see the document before it has a `_source`, so its fields are directly under `ctx`. Keeping the
      rate in `params` lets it change without a new compilation.

  - text: |
      Create an ingest pipeline `clean-listing` that:
      - drops a listing whose `condition` is `damaged`, in any case
      - otherwise lowers the case of `condition` and `genre`
      - removes the HTML tags from `blurb`

      All three fields are always there.
    hints:
      - '`drop` with an `if` discards a document without an error.'
      - Lower the case first, and the condition has only one spelling to test. `html_strip` is a processor too.
    checks:
      drops damaged books:
        { ingest: clean-listing, document: { condition: Damaged, genre: Crime, blurb: Torn }, gives: dropped }
      keeps undamaged books:
        ingest: clean-listing
        document: { condition: undamaged, genre: crime, blurb: Fine }
        gives: { condition: undamaged }
        guard: true
      lowers the case:
        ingest: clean-listing
        document: { condition: Like New, genre: SCI-FI, blurb: Fine }
        gives: { condition: like new, genre: sci-fi }
      removes the tags:
        ingest: clean-listing
        document: { condition: good, genre: travel, blurb: A <b>rare</b> find }
        gives: { blurb: A rare find }
    explanation: |
      Unlike the character filter of the same name, the `html_strip` processor changes `_source`, so the tags are gone
      from what searches return.

  - text: |
      Create an ingest pipeline `total-basket` for documents with a list `lines`, each with a `price` and a
      `quantity`. It must set `total` to the sum of price times quantity, and `free_shipping` to true when that is 40
      or more, and to false otherwise. The list may be empty.
    hints:
      - Loop over `ctx.lines` in a `script` processor.
      - 'Keep the sum in a `double`: `for (def line : ctx.lines) { ... }`.'
    checks:
      adds up the lines:
        ingest: total-basket
        document: { lines: [{ price: 4.5, quantity: 3 }, { price: 12, quantity: 2 }] }
        gives: { total: 37.5, free_shipping: false }
      ships free from 40:
        ingest: total-basket
        document: { lines: [{ price: 20, quantity: 2 }] }
        gives: { total: 40, free_shipping: true }
      takes an empty basket:
        { ingest: total-basket, document: { lines: [] }, gives: { total: 0, free_shipping: false } }
    explanation: |
      Processors handle one field at a time. Anything that combines the entries of a list takes a script.
