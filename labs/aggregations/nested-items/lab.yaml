version: 1
title: Aggregating nested objects
objectives: ['2.5']
level: exam
minutes: 18
intro: |
  The index `orders` holds a store's orders in 2025. `order_id`, `customer`, `status`, `channel`, `country` and
  `coupon` are keywords, `placed` is a date, and `total` and `shipping` are numbers. `items` is nested, with `name`
  (text), `sku` and `category` (keywords), `quantity` and `price`. Some orders lack `coupon` or `shipping`.
links:
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-nested-aggregation
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-reverse-nested-aggregation
tasks:
  - text: |
      With no hits, make a bucket for each item `category`, named `categories`, with the number of units ordered (the
      sum of `quantity`) in each, named `units`.
    hints:
      - An aggregation on `items.category` alone comes back empty.
      - Wrap it in a `nested` aggregation with the path `items`.
    checks:
      counts the items of each category: { aggregation: lines>categories, named: [categories] }
      sums the units: { aggregation: lines>categories>units, named: [categories, units] }
      returns no hits: size
    explanation: |
      The `nested` aggregation steps from the orders to their items. Inside it, `doc_count` counts items.

  - text: |
      With no hits, make a bucket for each item `category`, named `categories`. In each, count the different values of
      `customer` among the orders that have such an item, named `customers`.
    hints:
      - '`customer` is a field of the order, and you are among the items.'
      - '`reverse_nested` steps back out to the orders.'
    checks:
      has a bucket for each category: { aggregation: lines>categories, named: [categories] }
      counts the customers:
        { aggregation: lines>categories>orders>customers, named: [categories, customers], weight: 2 }
      returns no hits: size
    explanation: |
      Inside `nested`, the fields of the parent are out of reach. `reverse_nested` gives the parents of the bucket's
      items, each once.

  - text: |
      With no hits, compute the average `price` of the items of the `category` `Outdoor`, over the orders whose
      `status` is `delivered`. Each item counts once, whatever its quantity. Name the average `average_price`.
    hints:
      - A `nested` query chooses orders, and the aggregation would still see all their items.
      - Filter the orders with the query, and the items with a `filter` aggregation inside `nested`.
    checks:
      averages only outdoor items: { aggregation: lines>outdoor>average_price, named: [average_price] }
      returns no hits: size
    explanation: |
      Queries always select whole orders. To look at only some of their items, filter again after stepping into them.
