version: 1
title: A metric for each bucket
objectives: ['2.5', '2.4']
level: first-step
minutes: 12
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.
links:
  - https://www.elastic.co/docs/explore-analyze/query-filter/aggregations
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-terms-aggregation
tasks:
  - text: |
      With no hits, make a bucket for each `category`, named `categories`. In each, compute the average, lowest and
      highest `price`, under names of your choice.
    hints:
      - An aggregation inside a bucket aggregation runs once for each bucket.
      - The inner `aggs` stands beside `terms`, not inside it.
    checks:
      has a bucket for each category: { aggregation: categories, named: true }
      averages each category: { aggregation: categories>prices.avg, named: [categories] }
      finds each lowest price: { aggregation: categories>prices.min, named: [categories] }
      finds each highest price: { aggregation: categories>prices.max, named: [categories] }
      returns no hits: size
    explanation: |
      A sub-aggregation sees only its bucket's documents. Placed beside `categories` instead, it would run once over
      everything.

  - text: |
      With no hits, find the 3 values of `brand` with the highest average `rating`, best first. Name the buckets
      `brands` and the average `average_rating`.
    hints:
      - Buckets come by their number of documents unless you give an `order`.
      - '`order` can name a sub-aggregation.'
    checks:
      finds the three best brands: { aggregation: brands, named: true, counts: false, order: average_rating, weight: 2 }
      shows their averages: { aggregation: brands>average_rating, named: true }
      returns no hits: size
    explanation: |
      `order` is applied before `size` cuts the list, so these are the three best rated of all brands, not the three
      largest put in order.

  - text: |
      In one search with no hits, compute the total `stock` of the whole catalogue, named `total_stock`. Also make a
      bucket for each of the `tags`, named `by_tag`, with the average `stock` in each, named `average_stock`.
    hints:
      - One aggregation stands at the top level, beside the buckets, and the other inside them.
      - A product with two tags is in two buckets, so their sums would not add up to the total.
    checks:
      sums all stock: { aggregation: total_stock, named: true }
      has a bucket for each tag: { aggregation: by_tag, named: true }
      averages each tag: { aggregation: by_tag>average_stock, named: true }
      returns no hits: size
    explanation: |
      Where an aggregation stands decides which documents it sees: all matches at the top level, one bucket's
      documents below.
