version: 1
title: Grouping by a field
objectives: ['2.4']
level: first-step
minutes: 12
intro: |
  The index `weblogs` holds the requests to a shop's web services from 1 to 14 March 2025. `@timestamp` is a date,
  `message` is text and `client_ip` an IP address. `service`, `method`, `path`, `level`, `country` and `agent` are
  keywords; `status`, `bytes` and `duration_ms` are numbers. Some entries lack `bytes` or `country`.
links:
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-terms-aggregation
tasks:
  - text: |
      With no hits, count the entries of each `service` in an aggregation named `services`.
    hints:
      - A bucket aggregation sorts documents into groups and counts each group.
      - '`terms` makes one bucket for each value of a field.'
    checks:
      counts each service: { aggregation: services, named: true }
      returns no hits: size
    explanation: |
      Every bucket has a `key` and a `doc_count`, so counting needs no metric.

  - text: |
      With no hits, count the entries of every `country` in an aggregation named `countries`. Entries without a
      country must get a bucket with the key `unknown`.
    hints:
      - 'Check `sum_other_doc_count` in the response: are all the buckets there?'
      - >-
        `terms` returns 10 buckets unless you give a `size`, and `missing` names a key for documents without a value.
    checks:
      has every country: { aggregation: countries, named: true }
      returns no hits: size
    explanation: |
      `terms` returns only the ten largest buckets by default, and says in `sum_other_doc_count` how many documents it
      left out.
    harmless:
      50 to 100 at aggs.countries.terms.size: Any size that holds all the countries will do.

  - text: |
      With no hits, find the 3 most frequent values of `path` among the entries whose `status` is 400 or more, most
      frequent first. Name the aggregation `failing_paths`.
    hints:
      - The query chooses the entries, and the aggregation groups them.
      - The aggregation has a `size` of its own, apart from that of the search.
    checks:
      finds the top three: { aggregation: failing_paths, named: true, order: count }
      returns no hits: size
    explanation: |
      The search's `size` limits hits, and the aggregation's `size` limits buckets. Buckets come by count, highest
      first, unless you ask otherwise.
