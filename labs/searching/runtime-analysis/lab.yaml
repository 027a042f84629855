version: 1
title: Sorting and grouping by computed values
objectives: ['2.7', '2.4']
level: exam
minutes: 20
intro: |
  The index `places` lists restaurants, cafes, bars and hotels. `name` and `description` are text, and `name.keyword`
  is the whole name. `kind`, `cuisine`, `city` and `country` are keywords; `rating`, `reviews` and `price_level` are
  numbers; `open_late` is a boolean and `location` a geo point. Some places lack `cuisine`, `rating` or `open_late`.
links:
  - https://www.elastic.co/docs/manage-data/data-store/mapping/define-runtime-fields-in-search-request
tasks:
  - text: |
      Define in a search a runtime field `buzz`: the square root of `rating` times `reviews` (multiply first). A place
      without a rating has no value. Find the places in the `city` `New York`, highest `buzz` first, with `buzz`,
      `name` and `kind` under each hit's `fields`.
    hints:
      - A script that does not call `emit` leaves the field without a value.
      - '`Math.sqrt` is available, and `sort` takes a runtime field like any other.'
    checks:
      finds the places in New York: { search: matches, show: [city] }
      sorts by buzz: { search: order, show: [rating, reviews] }
      returns the three fields: { returns: [buzz, name, kind] }
    explanation: |
      Not emitting is how a runtime field is missing. Such documents then sort last, as with any field.

  - text: |
      Define in a search a runtime field `popularity` that is `famous` for 100 `reviews` or more, `known` for 50 to
      99, and `quiet` below 50. With no hits, count the places of each popularity in an aggregation named
      `by_popularity`.
    hints:
      - The field holds words, so its type is `keyword`.
      - Emit one of three strings, and aggregate with `terms`.
    checks:
      counts each popularity: { aggregation: by_popularity, named: true }
      returns no hits: size
    explanation: |
      A keyword runtime field lets you group by a category that nobody thought of at indexing time.

  - text: |
      Define in a search a runtime field `label` made of `city`, a comma and a space, and `country`, such as
      `York, GB`. Find the places whose label is `Porto, PT` or `York, GB`, with `label` under each hit's `fields`.
    hints:
      - Painless joins strings with `+`.
      - Make it a `keyword`, and query it with `terms`.
    checks:
      finds both labels: { search: matches, show: [city] }
      returns the label: { returns: [label], weight: 2 }
    explanation: |
      Keyword fields have doc values, so a script reads them as it reads numbers. Text fields have none.
