version: 1
title: Pages of results
objectives: ['3.3']
level: first-step
minutes: 10
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/paginate-search-results
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/retrieve-selected-fields
tasks:
  - text: |
      A catalogue lists all products by `sku`, ascending, 20 to a page. Return the third page.
    hints:
      - '`size` is the length of a page, and `from` is how many hits to skip.'
      - The first page skips none.
    checks:
      returns the third page: { search: page, show: [sku] }
    explanation: |
      Page n starts at `from` = (n - 1) × `size`. A sort on a unique field keeps a product from showing on two pages.

  - text: |
      Return the second page, of 5 hits, of the products with the tag `eco`. Sort them by `price`, lowest first, and
      equal prices by `sku`, ascending. Each hit's `_source` must hold only `sku`, `name` and `price`.
    hints:
      - Many products cost the same, which is why a second sort key is needed.
      - '`_source` takes a list of fields.'
    checks:
      finds the tagged products: { search: matches, show: [tags] }
      returns the second page: { search: page, show: [price, sku], weight: 2 }
      returns three fields: source
    explanation: |
      Without a tie-breaker, the order of equal hits may differ between requests, and pages then repeat or skip some.

  - text: |
      Return the first 25 products by `sku`, descending. Leave `description` and `tags` out of `_source`, and keep all
      other fields.
    hints:
      - It is shorter to say what to leave out.
      - The long form of `_source` takes `excludes`.
    checks:
      returns the first page: { search: page, show: [sku] }
      leaves two fields out: source
    explanation: |
      `excludes` trims large fields from a list page without naming every field that stays.
