version: 1
title: Buckets of time
objectives: ['2.4']
level: practice
minutes: 15
intro: |
  The index `orders` holds a store's orders in 2025. `order_id`, `customer`, `status`, `channel`, `country` and
  `coupon` are keywords, `placed` is a date, and `total` and `shipping` are numbers. `items` is nested, with `name`
  (text), `sku` and `category` (keywords), `quantity` and `price`. Some orders lack `coupon` or `shipping`.
links:
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-datehistogram-aggregation
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-daterange-aggregation
tasks:
  - text: |
      With no hits, count the orders of each calendar month of `placed`, in UTC, in an aggregation named `months`.
      Each bucket's key must be printed like `2025-03`.
    hints:
      - Months differ in length, so a fixed interval will not do.
      - Use `date_histogram` with `calendar_interval` and a `format`.
    checks:
      counts each month: { aggregation: months, named: true, weight: 2 }
      prints year and month: { aggregation: months, named: true, keys: text }
      returns no hits: size
    explanation: |
      `calendar_interval` follows the calendar, while `fixed_interval` is always the same number of seconds. `format`
      shapes `key_as_string`; `key` stays in epoch milliseconds.

  - text: |
      The accountants are in New York. With no hits, count the orders of each calendar quarter of `placed` in the time
      zone `America/New_York`, in an aggregation named `quarters`.
    hints:
      - Dates are stored in UTC, and buckets start at midnight UTC by default.
      - '`date_histogram` takes a `time_zone`.'
    checks:
      uses local quarters: { aggregation: quarters, named: true }
      returns no hits: size
    explanation: |
      With `time_zone`, buckets start at local midnight, summer time included. An order at midnight UTC on 1 April was
      placed in March in New York.

  - text: |
      With no hits, count the orders in an aggregation named `seasons` with two buckets. `summer` is June, July and
      August 2025, and `autumn` is September, October and November 2025, in UTC.
    hints:
      - These buckets are chosen by you, not by an interval.
      - '`date_range` takes a list of ranges with `key`, `from` and `to`, and `to` is excluded.'
    checks:
      counts both seasons: { aggregation: seasons, named: true, keys: text }
      returns no hits: size
    explanation: |
      As `to` is excluded, a period ends at the first day after it. Ending it on its last day would lose that day's
      orders.
