version: 1
title: Combining conditions
objectives: ['2.2']
level: first-step
minutes: 12
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-bool-query
tasks:
  - text: |
      Find the products of the `category` `Kitchen` whose `name` has the word "coffee".
    hints:
      - A `bool` query holds other queries.
      - Every clause under `must` or `filter` has to match.
    checks:
      meets both conditions: { search: matches, show: [category, name] }
    explanation: |
      `must` and `filter` both require a match. `filter` adds nothing to the score, which suits conditions that are
      simply true or false.

  - text: |
      Find the products that cost from 50 to 200, both included, and leave out those marked as `discontinued`. A
      product without that field is not discontinued.
    hints:
      - 'Asking for `discontinued: false` misses the products that lack the field.'
      - Exclude what you do not want with `must_not`.
    checks:
      finds the right products: { search: matches, show: [price, discontinued] }
    explanation: |
      A missing field matches neither `true` nor `false`. Excluding `true` keeps both the products marked `false` and
      those not marked at all.

  - text: |
      Find the products that have the tag `sale`, or a `discount_percent` of 25 or more, or both.
    hints:
      - Alternatives go under `should`.
      - When a `bool` query has nothing but `should` clauses, at least one must match.
    checks:
      meets either condition: { search: matches, show: [tags, discount_percent] }
    explanation: |
      On their own, `should` clauses are an OR. A product that meets both ranks higher, and is still found once.
