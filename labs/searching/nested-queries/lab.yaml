version: 1
title: Searching inside nested objects
objectives: ['2.2']
level: exam
minutes: 18
intro: |
  The index `orders` holds a store's orders in 2025. `order_id`, `customer`, `status`, `channel`, `country` and
  `coupon` are keywords, `placed` is a date, and `total` and `shipping` are numbers. `items` is nested, with `name`
  (text), `sku` and `category` (keywords), `quantity` and `price`. Some orders lack `coupon` or `shipping`.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-nested-query
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/retrieve-inner-hits
tasks:
  - text: |
      Find the orders with an item of the `category` `Kitchen` of which 2 or more were ordered. Both conditions must
      hold for the same item.
    hints:
      - Each nested object is a hidden document of its own, which only a `nested` query reaches.
      - Put one `bool` query inside one `nested` query, and use full field names such as `items.quantity`.
    checks:
      judges each item on its own: { search: matches, show: [items.*.category, items.*.quantity] }
    explanation: |
      Everything inside one `nested` query is asked of a single item. Two `nested` queries could each be met by a
      different item.

  - text: |
      Find the orders from the `channel` `web` that have no item of the `category` `Electronics`.
    hints:
      - '"Has an item that is not electronics" is a different question from "has no item that is".'
      - The `must_not` belongs outside the `nested` query.
    checks:
      has no such item at all: { search: matches, show: [channel, items.*.category] }
    explanation: |
      Inside `nested`, `must_not` finds orders with at least one other item. Outside, it removes every order that has
      such an item. The channel is a field of the order, so it stays outside too.

  - text: |
      Find the orders with an item whose `price` is above 500, and have each hit say which of its items those are, as
      inner hits.
    hints:
      - A hit's `_source` has all the items, whether they matched or not.
      - Add `inner_hits` to the `nested` query. An empty object is enough.
    checks:
      finds the right orders: { search: matches, show: [items.*.price] }
      shows the matching items: inner_hits
    explanation: |
      `inner_hits` returns the nested objects that caused the match, each with its position in the list. By default it
      returns up to three.
