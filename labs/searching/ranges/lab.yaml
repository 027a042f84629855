version: 1
title: Ranges and their edges
objectives: ['2.1']
level: first-step
minutes: 12
intro: |
  The index `orders` holds a store's orders in 2025. `order_id`, `customer`, `status`, `channel`, `country` and
  `coupon` are keywords, `placed` is a date, and `total` and `shipping` are numbers. `items` is nested, with `name`
  (text), `sku` and `category` (keywords), `quantity` and `price`. Some orders lack `coupon` or `shipping`.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-range-query
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-exists-query
tasks:
  - text: |
      Find the orders whose `total` is at least 100 and less than 500.
    hints:
      - One `range` query takes both bounds.
      - '`gte` and `lte` include their bound; `gt` and `lt` leave it out.'
    checks:
      finds the right orders: { search: matches, show: [total] }
    explanation: |
      Values that lie exactly on a bound are where ranges go wrong. "At least" is `gte`, and "less than" is `lt`.

  - text: |
      Find the orders that were `placed` in March or April 2025, in UTC.
    hints:
      - An order can be placed at the first instant of a month, or in its last second.
      - Include the first day of the period, and exclude the first day after it.
    checks:
      covers both months exactly: { search: matches, show: [placed] }
    explanation: |
      A half-open range, from the first instant up to the first instant after, needs no thought about how long the
      last day or month is.

  - text: |
      Find the orders that have a `shipping` value, whatever it is. A charge of 0 is a value.
    hints:
      - You are asking whether the field is there, not what it holds.
      - Use an `exists` query.
    checks:
      finds the orders with shipping: { search: matches, show: [shipping] }
    explanation: |
      `exists` matches documents with any indexed value in the field. Zero, `false` and the empty string are values;
      `null` and `[]` are not.
