version: 1
title: Copying documents
objectives: ['4.4']
level: first-step
minutes: 12
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.

  Leave `products` as it is, and keep the documents' ids.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/reindex-indices
tasks:
  - text: |
      Copy all documents of `products`, unchanged, into a new index `products-backup`.
    hints:
      - One request reads from one index and writes to another.
      - '`POST _reindex` takes a `source` and a `dest`, each with an `index`.'
    checks:
      copies every document: { documents: products-backup }
    explanation: |
      Reindexing copies each document's `_source` and id. It copies no mappings or settings, so create the destination
      first when those matter.

  - text: |
      Copy the products of the `category` `Outdoor` into a new index `products-outdoor`, with only their `sku`, `name`
      and `price`.
    hints:
      - '`source` takes parts of a search body.'
      - Give it a `query` and a `_source` list.
    checks:
      copies the outdoor products: { documents: products-outdoor, fields: [] }
      copies three fields: { documents: products-outdoor }
    explanation: |
      The source of a reindex is a search, so it can choose both documents and fields.

  - text: |
      Copy all documents of `products` into a new index `products-planned`, adding to each a field `reorder_level`
      with the number 10.
    hints:
      - A reindex can run a `script` on each document.
      - The document is `ctx._source`.
    checks:
      adds the field: { documents: products-planned, fields: [reorder_level], weight: 2 }
      keeps all else: { documents: products-planned }
    explanation: |
      The script changes the copy on its way, and the source index is never written to.
