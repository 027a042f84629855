version: 1
title: Buckets inside buckets
objectives: ['2.5']
level: practice
minutes: 18
intro: |
  The index `weblogs` holds the requests to a shop's web services from 1 to 14 March 2025. `@timestamp` is a date,
  `message` is text and `client_ip` an IP address. `service`, `method`, `path`, `level`, `country` and `agent` are
  keywords; `status`, `bytes` and `duration_ms` are numbers. Some entries lack `bytes` or `country`.
links:
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-datehistogram-aggregation
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-filters-aggregation
tasks:
  - text: |
      With no hits, take the entries of 3 March 2025 (UTC) and make a bucket for each hour, named `hours`. Inside
      each, count the entries of each `level`, as it is spelt, in an aggregation named `levels`.
    hints:
      - Choose the day with a query, then nest a `terms` aggregation in a `date_histogram`.
      - The day ends just before 4 March begins.
    checks:
      has the day's hours: { aggregation: hours, named: true }
      counts the levels in each hour: { aggregation: hours>levels, named: true }
      returns no hits: size
    explanation: |
      Bucket aggregations nest like metrics do. The outer one splits the documents, and the inner one splits each part
      again.

  - text: |
      With no hits, make a bucket for each `service`, named `services`. Inside each, count its entries in an
      aggregation named `speed` with the buckets `fast` (`duration_ms` under 250) and `slow` (250 or more). Inside
      those, compute the average `bytes`, named `average_bytes`.
    hints:
      - 'There are three levels: `terms`, then `range`, then `avg`.'
      - Give each range a `key`.
    checks:
      has a bucket for each service: { aggregation: services, named: true, counts: false }
      splits each by speed: { aggregation: services>speed, named: true, keys: text }
      averages the bytes: { aggregation: services>speed>average_bytes, named: true, keys: text }
      returns no hits: size
    explanation: |
      Each level of `aggs` goes beside the type of the aggregation that holds it. There is no limit to the depth, but
      the number of buckets multiplies.

  - text: |
      With no hits, make a bucket for each `method`, named `methods`. Inside each, put two aggregations side by side:
      - `average_duration`, the average `duration_ms` of all the bucket's entries
      - `problems`, with the buckets `timeouts` (`message` has the word "timeout") and `refusals` (`message` has the
        word "refused")
    hints:
      - A bucket can hold several sub-aggregations.
      - Buckets that are defined by full-text queries need `filters`.
    checks:
      has a bucket for each method: { aggregation: methods, named: true }
      averages the durations: { aggregation: methods>average_duration, named: true }
      counts the problems: { aggregation: methods>problems, named: true, keys: text }
      returns no hits: size
    explanation: |
      Text fields cannot be grouped by value, but any query can define a bucket of a `filters` aggregation. An entry
      with both words counts in both buckets.
