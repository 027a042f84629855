version: 1
title: Templates for periods of time
objectives: ['3.5', '3.1']
level: exam
minutes: 18
intro: |
  The index `weblogs` holds the requests to a shop's web services from 1 to 14 March 2025. `@timestamp` is a date,
  `message` is text and `client_ip` an IP address. `service`, `method`, `path`, `level`, `country` and `agent` are
  keywords; `status`, `bytes` and `duration_ms` are numbers. Some entries lack `bytes` or `country`.

  Dates in parameters are whole days, written like `2025-03-04`, in UTC.
links:
  - https://www.elastic.co/docs/solutions/search/search-templates
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/common-options
tasks:
  - text: |
      Store a search template `three-days` that finds the entries of the three days that begin with the day in the
      parameter `start`.
    hints:
      - Date math can follow a date after two bars, as in `2025-03-04||+1d`.
      - 'The same parameter can appear twice: once for `gte`, and once, with date math, for `lt`.'
    checks:
      covers three days:
        send: |
          GET weblogs/_search/template
          {"id": "three-days", "params": {"start": "2025-03-04"}}
        search: matches
        show: ['@timestamp']
      follows the parameter:
        send: |
          GET weblogs/_search/template
          {"id": "three-days", "params": {"start": "2025-03-09"}}
        search: matches
        show: ['@timestamp']
    explanation: |
      The template only pastes text together, and the range query then does the arithmetic. `lt` keeps the first
      instant of the fourth day out.

  - text: |
      Store a search template `period` that finds the entries from the start of the day `start` up to, but not
      including, the day `end`. When `end` is not given, the period is one week.
    hints:
      - Write `{{end}}`, and after it what should stand there when it is missing.
      - 'An inverted section can hold other placeholders: `{{^end}}{{start}}...{{/end}}`.'
    checks:
      takes an end:
        send: |
          GET weblogs/_search/template
          {"id": "period", "params": {"start": "2025-03-02", "end": "2025-03-06"}}
        search: matches
        show: ['@timestamp']
      covers a week by default:
        send: |
          GET weblogs/_search/template
          {"id": "period", "params": {"start": "2025-03-05"}}
        search: matches
        show: ['@timestamp']
    explanation: |
      Exactly one of `{{end}}` and the inverted section gives any text, so together they make a value with a computed
      default.

  - text: |
      Store a search template `message-search` that finds the entries whose `message` has all the words in the
      parameter `words`, newest first. It highlights them in `message` between `<strong>` and `</strong>`.
    hints:
      - A template can hold any part of a search body.
      - You need `match` with an `operator`, a `sort`, and a `highlight` with tags.
    checks:
      needs all the words:
        send: |
          GET weblogs/_search/template
          {"id": "message-search", "params": {"words": "timeout connection"}}
        search: matches
        show: [message]
      puts the newest first:
        send: |
          GET weblogs/_search/template
          {"id": "message-search", "params": {"words": "request"}}
        search: order
        show: ['@timestamp']
      marks the words:
        send: |
          GET weblogs/_search/template
          {"id": "message-search", "params": {"words": "upstream"}}
        search: highlight
    explanation: |
      Keeping the sort and the tags in the template means that every caller presents results in the same way.
