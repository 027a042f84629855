version: 1
title: Boolean queries that mislead
objectives: ['2.2']
level: practice
minutes: 12
repair: true
intro: |
  The index `weblogs` holds the requests to a shop's web services from 1 to 14 March 2025. `@timestamp` is a date,
  `message` is text and `client_ip` an IP address. `service`, `method`, `path`, `level`, `country` and `agent` are
  keywords; `status`, `bytes` and `duration_ms` are numbers. Some entries lack `bytes` or `country`.

  Each task starts from a search that runs without an error and gives the wrong answer.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-bool-query
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-term-query
tasks:
  - text: |
      This search should find the `POST` requests to the `checkout` service, and finds nothing. Mend it.
    starter: |
      GET weblogs/_search
      {
        "query": {
          "bool": {
            "filter": [{ "term": { "service": "Checkout" } }, { "term": { "method": "post" } }]
          }
        }
      }
    hints:
      - Try each clause alone, and look at a few documents.
      - Keywords keep their case, and `term` does not change yours.
    checks:
      finds the right entries: { search: matches, show: [service, method] }
    explanation: |
      Both values were in the wrong case. A `terms` aggregation on a keyword shows how its values are really spelt.

  - text: |
      This search should find the entries from the `country` `US` that either have a `status` of 500 or more, or took
      more than 500 ms. It finds every entry from there. Mend it.
    starter: |
      GET weblogs/_search
      {
        "query": {
          "bool": {
            "filter": { "term": { "country": "US" } },
            "should": [
              { "range": { "status": { "gte": 500 } } },
              { "range": { "duration_ms": { "gt": 500 } } }
            ]
          }
        }
      }
    hints:
      - Look at the scores of the last hits.
      - What do `should` clauses require when there is a `filter` beside them?
    checks:
      finds only failed or slow entries: { search: matches, show: [country, status, duration_ms] }
    explanation: |
      Beside a `filter`, no `should` clause has to match. `"minimum_should_match": 1` makes one of them a condition
      again.

  - text: |
      This search should find all entries except the `GET` requests that ended with the `status` 200. It leaves out
      far more. Mend it.
    starter: |
      GET weblogs/_search
      {
        "query": {
          "bool": { "must_not": [{ "term": { "method": "GET" } }, { "term": { "status": 200 } }] }
        }
      }
    hints:
      - Each clause under `must_not` excludes documents by itself.
      - Exclude one query that holds both conditions.
    checks:
      excludes only the combination: { search: matches, show: [method, status] }
    explanation: |
      A list under `must_not` means "neither this nor that". "Not both" is one `bool` query with both conditions,
      under `must_not`.
