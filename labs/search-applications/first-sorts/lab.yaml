version: 1
title: Sorting by fields
objectives: ['3.2']
level: first-step
minutes: 10
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/sort-search-results
tasks:
  - text: |
      Return all products sorted by `price`, highest first. Sort those of equal price by their whole name, from A to
      Z.
    hints:
      - '`sort` takes a list, and each later entry breaks the ties of those before it.'
      - A text field cannot be sorted on. Use its keyword sub-field.
    checks:
      finds all products: { search: matches, guard: true }
      sorts by price and then by name: { search: order, show: [price, name], weight: 3 }
    explanation: |
      Sorting reads a column of whole values, which a text field does not have. `name.keyword` does, and it only
      matters where prices are equal.

  - text: |
      Return only the 5 most recently released products of the `category` `Outdoor`, newest first.
    hints:
      - Filter with the query, order with `sort`, and cut with `size`.
      - The newest date is the highest one.
    checks:
      finds the outdoor products: { search: matches, show: [category] }
      returns the five newest: { search: page, show: [released] }
    explanation: |
      Dates sort as numbers, so the newest comes first in descending order. `size` cuts the list after sorting.

  - text: |
      Return all products sorted by `rating`, lowest first, but with the products that have no rating before all
      others.
    hints:
      - Documents without the field come last, in either direction, unless you say otherwise.
      - The long form of a sort entry takes `missing`.
    checks:
      finds all products: { search: matches, guard: true }
      puts the unrated first: { search: order, show: [rating], weight: 3 }
    explanation: |
      `"missing": "_first"` moves the documents without a value to the front. A number in its place would sort them as
      if they had that value.
