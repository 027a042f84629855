version: 1
title: A report in the background
objectives: ['2.3', '2.5']
level: exam
minutes: 12
intro: |
  The index `orders` holds a store's orders in 2025. `order_id`, `customer`, `status`, `channel`, `country` and
  `coupon` are keywords, `placed` is a date, and `total` and `shipping` are numbers. `items` is nested, with `name`
  (text), `sku` and `category` (keywords), `quantity` and `price`. Some orders lack `coupon` or `shipping`.

  You may paste the id of an async search from your own run into a later request. When your answer is graded, it is
  replaced by the id of that run.
links:
  - https://www.elastic.co/docs/explore-analyze/query-filter/languages/querydsl
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-datehistogram-aggregation
tasks:
  - text: |
      Submit an asynchronous search with no hits, whose result is stored even if it finishes at once. Over the orders
      whose `status` is not `cancelled`, it must have one bucket for each calendar month of `placed`, named `months`,
      and in each the sum of `total`, named `revenue`.
    hints:
      - Write it as an ordinary search first, and then change the endpoint.
      - The URL needs `keep_on_completion=true`.
    checks:
      keeps the result: { used: POST *_async_search, gives: { id: { $exists: true } } }
      has a bucket for each month: { aggregation: months, named: true }
      sums each month: { aggregation: months>revenue, named: true }
      returns no hits: size
    explanation: |
      Long reports are what async search is for. While one runs, fetching it gives the aggregations of the shards that
      are done so far.

  - text: |
      Submit an asynchronous search for the 3 orders with the highest `total`, highest first, with its result stored.
      Fetch the result by its id, and then delete it.
    hints:
      - '`sort` and `size` work as in any search.'
      - '`GET` and `DELETE` both take `_async_search/ID`, without an index.'
    checks:
      returns the three largest orders: { search: page, show: [total] }
      fetches the result: { used: GET _async_search/*, gives: { response: { $exists: true } } }
      deletes the result: { used: DELETE _async_search/* }
    explanation: |
      The id belongs to the cluster, not to an index. Deleting a search that is still running also cancels it.
