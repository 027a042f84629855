version: 1
title: Buckets of numbers
objectives: ['2.4']
level: practice
minutes: 15
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.
links:
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-range-aggregation
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-histogram-aggregation
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-filters-aggregation
tasks:
  - text: |
      With no hits, count the products by `price` in an aggregation named `bands`, with three buckets that have these
      keys:
      - `budget`: under 50
      - `regular`: at least 50 and under 200
      - `premium`: 200 or more
    hints:
      - A `range` aggregation lists its buckets, each with `from`, `to` or both.
      - Each range can have a `key`. `from` is included and `to` is not.
    checks:
      counts the three bands: { aggregation: bands, named: true, keys: text }
      returns no hits: size
    explanation: |
      Because `from` is included and `to` is not, ranges that share a bound neither overlap nor leave a gap.

  - text: |
      With no hits, count the products in steps of 20 units of `stock` (0 to 19, 20 to 39, and so on), in an
      aggregation named `stock_levels`. Each bucket's key is its lower bound.
    hints:
      - You need not list buckets that are all equally wide.
      - Use `histogram` with an `interval`.
    checks:
      counts in steps of 20: { aggregation: stock_levels, named: true }
      returns no hits: size
    explanation: |
      A histogram rounds each value down to a multiple of the interval, and that is the bucket's key.

  - text: |
      With no hits, make an aggregation named `attention` with these named buckets. A product may fall into both of
      the first two.
      - `sold_out`: `stock` is 0
      - `unrated`: it has no `rating`
      - `fine`: neither of these
    hints:
      - When buckets are defined by queries, use the `filters` aggregation.
      - '`other_bucket_key` names a bucket for the documents that match no filter.'
    checks:
      counts the three groups: { aggregation: attention, named: true, keys: text }
      returns no hits: size
    explanation: |
      `filters` makes a bucket of each query, and those may overlap. The other bucket saves writing the negation of
      them all.
