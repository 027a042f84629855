version: 1
title: Scores, lists and distances
objectives: ['3.2']
level: exam
minutes: 18
intro: |
  The index `places` lists restaurants, cafes, bars and hotels. `name` and `description` are text, and `name.keyword`
  is the whole name. `kind`, `cuisine`, `city` and `country` are keywords; `rating`, `reviews` and `price_level` are
  numbers; `open_late` is a boolean and `location` a geo point. Some places lack `cuisine`, `rating` or `open_late`.

  The index `orders` holds a store's orders in 2025. `order_id`, `customer`, `status`, `channel`, `country` and
  `coupon` are keywords, `placed` is a date, and `total` and `shipping` are numbers. `items` is nested, with `name`
  (text), `sku` and `category` (keywords), `quantity` and `price`. Some orders lack `coupon` or `shipping`.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/sort-search-results
tasks:
  - text: |
      Find the places whose `description` has the word "music". Sort them by `price_level`, lowest first, and those of
      the same level by relevance, best first.
    hints:
      - Once you give a `sort`, relevance no longer counts unless you list it.
      - The score is sorted on as `_score`.
    checks:
      finds the right places: { search: matches, show: [description] }
      sorts by level and then by score: { search: order, show: [price_level, description], weight: 2 }
    explanation: |
      `_score` can stand anywhere in the list. Unlike fields, it sorts in descending order by default.

  - text: |
      Return the 5 places of the `kind` `cafe` that are nearest to latitude 38.72, longitude -9.14, nearest first.
    hints:
      - A distance is not a field, so it has a sort of its own.
      - Use `_geo_distance`, with the field's name as the key of the point.
    checks:
      finds the cafes: { search: matches, show: [kind] }
      returns the five nearest: { search: page, show: [city, location], weight: 2 }
    explanation: |
      `_geo_distance` sorts by the distance from a point, and gives it in each hit's `sort`. Beware of points written
      as lists: there, longitude comes first.

  - text: |
      Return all orders, sorted by the `price` of their cheapest item, highest first.
    hints:
      - An order has several prices, and `mode` says which one stands for it.
      - 'A nested field also needs `"nested": { "path": ... }` in the sort.'
    checks:
      finds all orders: { search: matches, guard: true }
      sorts by the cheapest item: { search: order, show: [items.*.price], weight: 3 }
    explanation: |
      In descending order the highest value of a list is used by default, so the lowest has to be asked for with
      `"mode": "min"`.
