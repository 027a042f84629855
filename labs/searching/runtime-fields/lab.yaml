version: 1
title: Fields computed at search time
objectives: ['2.7']
level: first-step
minutes: 15
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.
links:
  - https://www.elastic.co/docs/manage-data/data-store/mapping/define-runtime-fields-in-search-request
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/retrieve-selected-fields
tasks:
  - text: |
      Search all products with a runtime field `sale_price` of type `double`, defined in the search, that is 80% of
      `price`. Have each hit return it under `fields`.
    hints:
      - "`runtime_mappings` defines fields for one search. The script reads `doc['price'].value` and calls `emit`."
      - A runtime field is not in `_source`, so ask for it with `fields`.
    checks:
      finds all products: { search: matches, guard: true }
      returns the sale price: { returns: [sale_price], weight: 3 }
    explanation: |
      A runtime field is computed whenever it is needed, and nothing is stored. Its script hands over a value with
      `emit`, not with `return`.

  - text: |
      Define in a search a runtime field `stock_value`, which is `price` times `stock`, and find the products for
      which it is 5000 or more. Have each hit return it under `fields`.
    hints:
      - Queries use a runtime field like any other field.
      - Give it the type `double`, and put a `range` query on it.
    checks:
      finds the valuable stock: { search: matches, show: [price, stock] }
      returns the value: { returns: [stock_value] }
    explanation: |
      A query on a runtime field runs the script for every document that it has to consider, so it is slower than one
      on an indexed field.

  - text: |
      Define in a search a runtime field `final_price`: `price` less its `discount_percent`, or just `price` for a
      product without a discount. Do not round it. Return all products, each with that field under `fields`.
    hints:
      - Reading `.value` of a field that a document lacks is an error.
      - Test `doc['discount_percent'].size()` first, and mind that dividing two whole numbers drops the fraction.
    checks:
      finds all products: { search: matches, guard: true }
      returns the final price: { returns: [final_price], weight: 3 }
    explanation: |
      `doc[...]` is a list of the document's values, and may be empty. In Painless `25 / 100` is 0, so divide by
      `100.0`.
