version: 1
title: Highlights across fields and nested objects
objectives: ['3.1']
level: exam
minutes: 18
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.

  The index `orders` holds a store's orders in 2025. `order_id`, `customer`, `status`, `channel`, `country` and
  `coupon` are keywords, `placed` is a date, and `total` and `shipping` are numbers. `items` is nested, with `name`
  (text), `sku` and `category` (keywords), `quantity` and `price`. Some orders lack `coupon` or `shipping`.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/highlighting
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/retrieve-inner-hits
tasks:
  - text: |
      Find the products that have the word "lamp" in `name` or in `description`. Highlight it in both fields, each
      returned whole: between `<b>` and `</b>` in `name`, and between `<i>` and `</i>` in `description`.
    hints:
      - Options can be set for all fields and for each one.
      - Give each field its own tags, and set `number_of_fragments` to 0.
    checks:
      finds the right products: { search: matches, show: [name] }
      highlights both fields: highlighted
      gives each its tags: highlight
    explanation: |
      Options inside a field override those at the top of `highlight`, so shared ones need writing only once.
    harmless:
      drop query.multi_match.fields: No other field has this word.

  - text: |
      Find the products whose `name` has the word "portable". In each, highlight that word wherever it occurs in
      `description`, which the query does not search. Use the default tags, return the field whole, and highlight no
      other field.
    hints:
      - By default a field is highlighted only with the words that were searched for in that field.
      - Turn off `require_field_match`, or give the field a `highlight_query`.
    checks:
      finds by name only: { search: matches, show: [name] }
      highlights the description: highlight
    explanation: |
      `"require_field_match": false` marks the query's words in any listed field. Hits whose description lacks the
      word simply have no highlight.

  - text: |
      Find the orders whose `total` is at least 200 and that have an item with the word "lamp" in its `name`. Return
      those items as inner hits, with the word highlighted in `items.name` with the default tags.
    hints:
      - A nested object is a document of its own, and so its highlight belongs to it.
      - '`inner_hits` takes a `highlight`.'
    checks:
      finds the right orders: { search: matches, show: [total, items.*.name] }
      highlights the items: inner_hits
    explanation: |
      A highlight inside `inner_hits` stays with the item that matched, so a page can show which line of the order it
      was.
