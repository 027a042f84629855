version: 1
title: Aggregating the results of aggregations
objectives: ['2.5']
level: exam
minutes: 20
intro: |
  The index `orders` holds a store's orders in 2025. `order_id`, `customer`, `status`, `channel`, `country` and
  `coupon` are keywords, `placed` is a date, and `total` and `shipping` are numbers. `items` is nested, with `name`
  (text), `sku` and `category` (keywords), `quantity` and `price`. Some orders lack `coupon` or `shipping`.
links:
  - https://www.elastic.co/docs/reference/aggregations/pipeline
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-pipeline-max-bucket-aggregation
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-pipeline-derivative-aggregation
tasks:
  - text: |
      With no hits, make a bucket for each calendar month of `placed`, named `months`, with the sum of `total` in
      each, named `revenue`. Then have Elasticsearch name the month with the highest revenue, in a pipeline
      aggregation named `best_month`.
    hints:
      - A pipeline aggregation reads other aggregations instead of documents.
      - '`max_bucket` stands beside `months`, and its `buckets_path` is `months>revenue`.'
    checks:
      sums each month: { aggregation: months>revenue, named: true }
      finds the highest revenue: { aggregation: best_month.value, named: true }
      names the best month:
        aggregation: best_month.key_count
        named: true
        guard: true
        advice: The result must list the month under `keys`.
      returns no hits: size
    explanation: |
      Sibling pipeline aggregations such as `max_bucket` stand beside the buckets that they read. In a path, `>` steps
      into an aggregation.

  - text: |
      With no hits, make a bucket for each calendar month of `placed`, named `months`. In each, compute:
      - `revenue`, the sum of `total`
      - `year_to_date`, the revenue of this and all earlier months
      - `change`, this month's revenue minus the previous month's
    hints:
      - Both new values are pipeline aggregations that stand inside the histogram, beside `revenue`.
      - They are `cumulative_sum` and `derivative`.
    checks:
      sums each month: { aggregation: months>revenue, named: true }
      keeps a running total: { aggregation: months>year_to_date, named: true }
      shows the change: { aggregation: months>change, named: true }
      returns no hits: size
    explanation: |
      Parent pipeline aggregations add a value to each bucket of the histogram that holds them. The first bucket has
      no derivative, as nothing comes before it.

  - text: |
      With no hits, make a bucket for each `country`, named `countries`, with the sum of `total`, named `revenue`.
      Beside the buckets, compute the average revenue of a country, named `average_country`.
    hints:
      - This is an average of sums, not the average of the orders.
      - Use `avg_bucket`.
    checks:
      sums each country: { aggregation: countries>revenue, named: true }
      averages the sums: { aggregation: average_country, named: true, weight: 2 }
      returns no hits: size
    explanation: |
      `avg` over `total` gives the average order. `avg_bucket` averages one value from each bucket, however many
      orders are behind it.
