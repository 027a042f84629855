version: 1
title: Computing and choosing buckets
objectives: ['2.5']
level: exam
minutes: 20
intro: |
  The index `weblogs` holds the requests to a shop's web services from 1 to 14 March 2025. `@timestamp` is a date,
  `message` is text and `client_ip` an IP address. `service`, `method`, `path`, `level`, `country` and `agent` are
  keywords; `status`, `bytes` and `duration_ms` are numbers. Some entries lack `bytes` or `country`.
links:
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-pipeline-bucket-script-aggregation
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-pipeline-bucket-selector-aggregation
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-pipeline-bucket-sort-aggregation
tasks:
  - text: |
      With no hits, make a bucket for each `service`, named `services`. In each, compute `error_percent`: how many of
      every 100 of its entries have a `status` of 500 or more. Do not round it.
    hints:
      - Count the errors with a `filter` sub-aggregation, and divide by the bucket's own count.
      - "`bucket_script` names its inputs in `buckets_path`; `_count` is a bucket's number of documents."
    checks:
      has a bucket for each service: { aggregation: services, named: true }
      computes the percentage: { aggregation: services>error_percent, named: true, weight: 3 }
      returns no hits: size
    explanation: |
      `bucket_script` computes a value for each bucket from other values in it. Its inputs are doubles, so the
      division keeps its fraction.

  - text: |
      With no hits, make a bucket for each `path`, named `paths`, with the average `duration_ms`, named
      `average_duration`. Of all the paths, keep only those whose average is above 620.
    hints:
      - A query filters documents, and this filters buckets.
      - Use `bucket_selector`, and make sure that `terms` returns every path for it to choose from.
    checks:
      keeps only the slow paths: { aggregation: paths, named: true, weight: 2 }
      shows their averages: { aggregation: paths>average_duration, named: true }
      returns no hits: size
    explanation: |
      `bucket_selector` runs last, on the buckets that `terms` has returned. With the default size of ten it would
      never see the rarer paths.
    harmless:
      100 to 200 at aggs.paths.terms.size: Any size that holds all the paths will do.
      '> to >= at aggs.paths.aggs.only_slow.bucket_selector.script': No average is exactly 620.

  - text: |
      With no hits, return the 3 days (UTC) on which the most `bytes` were sent, highest first. Name the daily buckets
      `days`, and their sum `bytes_sent`.
    hints:
      - A date histogram has no `size`.
      - '`bucket_sort` sorts the buckets of the aggregation that holds it, and can cut the list.'
    checks:
      returns the three busiest days: { aggregation: days, named: true, counts: false, order: bytes_sent, weight: 2 }
      shows their sums: { aggregation: days>bytes_sent, named: true }
      returns no hits: size
    explanation: |
      `bucket_sort` orders and pages finished buckets, so it works where the bucket aggregation cannot cut its own
      list.
