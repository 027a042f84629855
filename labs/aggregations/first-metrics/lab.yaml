version: 1
title: Numbers about all the matches
objectives: ['2.4']
level: first-step
minutes: 10
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.
links:
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-metrics-avg-aggregation
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-metrics-cardinality-aggregation
tasks:
  - text: |
      Compute the average `price` of all products in an aggregation named `average_price`. Return no hits.
    hints:
      - Aggregations go under `aggs`, beside `query`, each under a name that you choose.
      - '`avg` takes a `field`, and `"size": 0` leaves the hits out.'
    checks:
      computes the average: { aggregation: average_price, named: true }
      returns no hits: size
    explanation: |
      A metric aggregation reads a field in every document that the query matches, however few hits are returned. With
      `"size": 0` no documents are fetched at all.

  - text: |
      In one search with no hits, find the lowest and the highest `price` in the `category` `Kitchen`. Name the
      aggregations as you like.
    hints:
      - Aggregations see only the documents that the query matches.
      - Use `min` and `max` side by side, or one `stats` aggregation.
    checks:
      finds the lowest price: { aggregation: prices.min }
      finds the highest price: { aggregation: prices.max }
      returns no hits: size
    explanation: |
      The query narrows what the aggregations see. `stats` gives the count, minimum, maximum, average and sum in one
      pass.

  - text: |
      In one search with no hits, count the different values of `brand` in an aggregation named `brands`, and the
      products that have a `rating` in one named `rated`.
    hints:
      - One metric counts distinct values, and another counts all values.
      - They are `cardinality` and `value_count`.
    checks:
      counts the brands: { aggregation: brands, named: true }
      counts the rated products: { aggregation: rated, named: true }
      returns no hits: size
    explanation: |
      `cardinality` counts distinct values; it is an estimate, but a very close one for a few thousand. `value_count`
      counts every value, so for a field with one value it counts the documents that have it.
