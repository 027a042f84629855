version: 1
title: Searches that run in the background
objectives: ['2.3']
level: first-step
minutes: 12
intro: |
  The index `weblogs` holds the requests to a shop's web services from 1 to 14 March 2025. `@timestamp` is a date,
  `message` is text and `client_ip` an IP address. `service`, `method`, `path`, `level`, `country` and `agent` are
  keywords; `status`, `bytes` and `duration_ms` are numbers. Some entries lack `bytes` or `country`.

  You may paste the id of an async search from your own run into a later request. When your answer is graded, it is
  replaced by the id of that run.
links:
  - https://www.elastic.co/docs/explore-analyze/query-filter/languages/querydsl
tasks:
  - text: |
      Submit an asynchronous search for the entries whose `status` is 500 or more.
    hints:
      - The body is that of any search; only the endpoint differs.
      - '`POST` it to `_async_search`.'
    checks:
      is asynchronous: { used: POST *_async_search }
      finds the failed requests: { search: matches, show: [status] }
    explanation: |
      An async search waits a second by default. If it finishes in that time it answers like any search, with the
      result under `response`; if not, it gives an id to ask for later.

  - text: |
      Submit an asynchronous search with no hits and an aggregation named `bytes_sent`, the sum of `bytes`. Its result
      must be stored even if it finishes at once. Then fetch the result by its id.
    hints:
      - A search that finishes within the waiting time is not stored, and has no id, unless you ask.
      - Add `keep_on_completion=true` to the URL, and then use `GET _async_search/ID`.
    checks:
      sums the bytes: { aggregation: bytes_sent, named: true }
      returns no hits: size
      keeps the result: { used: POST *_async_search, gives: { id: { $exists: true } } }
      fetches the result: { used: GET _async_search/*, gives: { response: { $exists: true } } }
    explanation: |
      `keep_on_completion` stores the result however fast the search was, so a client can always count on an id.
      `# @capture` keeps that id as a variable.

  - text: |
      Submit an asynchronous search for the entries of the `service` `search`, with its result stored. Ask for its
      status without fetching the result, and then delete it.
    hints:
      - Three requests, of which the last two need the id from the first.
      - They are `GET _async_search/status/ID` and `DELETE _async_search/ID`.
    checks:
      finds the service's entries: { search: matches, show: [service] }
      asks for the status: { used: GET _async_search/status/* }
      deletes the result: { used: DELETE _async_search/* }
    explanation: |
      The status endpoint says whether a search is still running without sending its hits. A stored result takes up
      disk until `keep_alive` ends, five days by default, or until it is deleted.
