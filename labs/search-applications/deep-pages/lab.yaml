version: 1
title: Paging without an offset
objectives: ['3.3']
level: exam
minutes: 18
intro: |
  The index `orders` holds a store's orders in 2025. `order_id`, `customer`, `status`, `channel`, `country` and
  `coupon` are keywords, `placed` is a date, and `total` and `shipping` are numbers. `items` is nested, with `name`
  (text), `sku` and `category` (keywords), `quantity` and `price`. Some orders lack `coupon` or `shipping`.

  You may paste the id of a point in time from your own run into a later request. When your answer is graded, it is
  replaced by the id of that run.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/paginate-search-results
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/collapse-search-results
tasks:
  - text: |
      Orders are listed by `total`, highest first, and equal totals by `order_id`, ascending, 10 to a page. The last
      hit of a page had the sort values `500` and `ORD-50000`. Return the next page, without `from`.
    hints:
      - A cursor says where the last page ended, not how many hits came before.
      - Put the sort values, in the order of the sort, in `search_after`.
    checks:
      returns the next page: { search: page, show: [total, order_id] }
    explanation: |
      `from` makes each shard collect all the skipped hits, and stops at 10,000. `search_after` costs the same on
      every page.
    harmless:
      drop size: Ten is the default.

  - text: |
      Open a point in time on `orders`. Through it, return the first 15 orders by `order_id`, ascending. Then close
      it.
    hints:
      - >-
        `POST INDEX/_pit?keep_alive=1m` gives an id. The search then names no index, and has `"pit": { "id": ... }` in
        its body.
      - '`DELETE _pit` takes the id in its body.'
    checks:
      opens a point in time: { used: POST orders/_pit }
      searches through it: { used: GET|POST _search, gives: { pit_id: { $exists: true } } }
      returns the first page: { search: page, show: [order_id] }
      closes it: { used: DELETE _pit }
    explanation: |
      A point in time freezes the view of an index, so that writes between two pages cannot shift them. It holds
      resources until it is closed or expires.

  - text: |
      A page shows each `customer` once, with their latest order. Return the first 8 such orders as hits, by `placed`,
      latest first, and equal moments by `order_id`, ascending.
    hints:
      - You want hits, not buckets, but only one for each value of a field.
      - Use `collapse`.
    checks:
      shows each customer once: { search: matches, show: [customer, placed] }
      sorts them: { search: order, show: [placed, order_id] }
      returns the first page: { search: page, show: [customer, placed] }
    explanation: |
      `collapse` keeps the first hit of each group in the order of the sort, and pages with `from` and `size` as
      usual. The total still counts all matches.
