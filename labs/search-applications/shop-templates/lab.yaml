version: 1
title: A shop's search page as a template
objectives: ['3.5', '3.3']
level: exam
minutes: 25
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.

  The index `orders` holds a store's orders in 2025. `order_id`, `customer`, `status`, `channel`, `country` and
  `coupon` are keywords, `placed` is a date, and `total` and `shipping` are numbers. `items` is nested, with `name`
  (text), `sku` and `category` (keywords), `quantity` and `price`. Some orders lack `coupon` or `shipping`.
links:
  - https://www.elastic.co/docs/solutions/search/search-templates
tasks:
  - text: |
      Store a search template `catalogue-page` for `products`. It finds the products whose `description` has any of
      the words in the parameter `words` and, only when the parameter `category` is given, that are in that category.
      It sorts by `price` in the direction `direction` (`asc` or `desc`), equal prices by `sku` ascending, and takes
      `from` and `size` as parameters.
    hints:
      - A section, `{{#category}}...{{/category}}`, is written only when the parameter is given.
      - A section around a piece of JSON is not JSON itself, so write `source` as a string, in triple quotes.
    checks:
      searches without a category:
        send: |
          GET products/_search/template
          {"id": "catalogue-page", "params": {"words": "bamboo gift", "direction": "asc", "from": 0, "size": 5}}
        search: matches
        show: [description]
      filters by a category:
        send: |
          GET products/_search/template
          {"id": "catalogue-page", "params": {"words": "steel", "category": "Kitchen", "direction": "asc", "from": 0, "size": 5}}
        search: matches
        show: [category]
      sorts and pages:
        send: |
          GET products/_search/template
          {"id": "catalogue-page", "params": {"words": "steel", "direction": "desc", "from": 12, "size": 15}}
        search: page
        show: [price, sku]
      sorts either way:
        send: |
          GET products/_search/template
          {"id": "catalogue-page", "params": {"words": "steel", "direction": "asc", "from": 4, "size": 4}}
        search: page
        show: [price, sku]
    explanation: |
      A source written as a string may be anything that renders to JSON. Keep the comma inside the section, so that
      the result is valid with and without it.

  - text: |
      Store a search template `tagged-products` for `products`. It finds the products that have any of the tags in the
      parameter `tags`, which is a list, and counts them by `category` in an aggregation named `categories`.
    hints:
      - '`{{tags}}` does not render a list as JSON.'
      - '`{{#toJson}}tags{{/toJson}}` does, and needs a `source` that is a string.'
    checks:
      takes a list of tags:
        send: |
          GET products/_search/template
          {"id": "tagged-products", "params": {"tags": ["eco", "gift"]}}
        search: matches
        show: [tags]
      counts the categories:
        send: |
          GET products/_search/template
          {"id": "tagged-products", "params": {"tags": ["sale"]}}
        aggregation: categories
        named: true
    explanation: |
      `toJson` writes a parameter as JSON, whatever its shape, so a list can go straight into a `terms` query.

  - text: |
      Store a search template `bulk-orders` for `orders`. It finds the orders with one item that is of the parameter
      `category` and has a `quantity` of at least the parameter `units`, or at least 2 when that is not given.
    hints:
      - Write the `nested` query with fixed values first, and then replace them.
      - The default is `{{units}}{{^units}}2{{/units}}`.
    checks:
      takes both parameters:
        send: |
          GET orders/_search/template
          {"id": "bulk-orders", "params": {"category": "Kitchen", "units": 3}}
        search: matches
        show: [items.*.category, items.*.quantity]
      asks for two by default:
        send: |
          GET orders/_search/template
          {"id": "bulk-orders", "params": {"category": "Outdoor"}}
        search: matches
        show: [items.*.category, items.*.quantity]
    explanation: |
      Templates change nothing about queries: both conditions still have to be inside one `nested` query to apply to
      the same item.
